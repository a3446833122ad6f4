using System.Globalization;

namespace Contestant;

/// <summary>The contestant as a program. Its arguments are its mistakes, or one way to misbehave.</summary>
public static class Behaviour
{
    /// <summary>Returns the exit code.</summary>
    public static int Run(string[] args, TextReader input, TextWriter output, TextWriter errors)
    {
        switch (args)
        {
            case ["ignores-input"]:
                return 0;
            case ["exits-with", var code]:
                return int.Parse(code, CultureInfo.InvariantCulture);
            case ["floods"]:
                while (true)
                    output.Write(string.Concat(Enumerable.Repeat("JA NEEN\n", 10_000)));
        }

        var text = input.ReadToEnd();
        if (args is ["crashes-without-bags"] && text.Contains("\n0\n"))
        {
            errors.WriteLine(new string('x', 100_000) + "\nIndexError: \e[31mno bags");
            return 7;
        }

        var answer = new Naive(args).Answer(text);
        output.Write(args.Contains("trailing-space") ? answer.Replace("\n", " \n") : answer);
        return 0;
    }
}
