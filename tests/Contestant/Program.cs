return Contestant.Behaviour.Run(args, Console.In, Console.Out, Console.Error);
