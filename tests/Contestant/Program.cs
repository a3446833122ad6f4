using Contestant;

switch (args)
{
    case ["ignores-input"]:
        return 0;
    case ["exits-with", var code]:
        return int.Parse(code, System.Globalization.CultureInfo.InvariantCulture);
    case ["floods"]:
        while (true)
            Console.Write(string.Concat(Enumerable.Repeat("JA NEEN\n", 10_000)));
}

var input = Console.In.ReadToEnd();
if (args is ["crashes-without-bags"] && input.Contains("\n0\n"))
{
    Console.Error.WriteLine(new string('x', 100_000) + "\nIndexError: \e[31mno bags");
    return 7;
}
var answer = new Naive(args).Answer(input);
Console.Write(args.Contains("trailing-space") ? answer.Replace("\n", " \n") : answer);
return 0;
