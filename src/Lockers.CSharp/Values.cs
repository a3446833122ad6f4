using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;

namespace Lockers.CSharp;

/// <summary>Writes the values of a program so that they can be read. It never calls the program's own code.</summary>
internal sealed class Values(Assembly program)
{
    private const int MostItems = 12;
    private const int MostDepth = 4;
    private const int MostCharacters = 200;

    private readonly Dictionary<Type, (string Name, FieldInfo Field)[]> fieldsByType = [];

    /// <summary>Each field of an object counts as a variable, so that it can be watched.</summary>
    public void Add(string name, object? value, Dictionary<string, string> variables)
    {
        var fields = value is null ? [] : FieldsOf(value.GetType());
        if (fields.Length == 0 && name != "this" && value is not Delegate)
            variables[name] = Describe(value);

        foreach (var (fieldName, field) in fields)
            variables[$"{name}.{fieldName}"] = Describe(field.GetValue(value));
    }

    private string Describe(object? value)
    {
        var text = Describe(value, depth: 0);
        if (text.Length <= MostCharacters)
            return text;

        var length = value is IEnumerable items && HoldsItsItems(items) ? $" ({CountOf(items)})" : "";
        return $"{text[..MostCharacters]}…{length}";
    }

    private static string Listed(IEnumerable<string> items, int? count = null)
    {
        var shown = items.Take(MostItems + 1).ToList();
        if (shown.Count > MostItems)
            shown[^1] = count is null ? "…" : $"… ({count})";

        return string.Join(", ", shown);
    }

    private static int CountOf(IEnumerable items) => (items as ICollection)?.Count ?? items.Cast<object>().Count();

    private static string Start(string text) => text[..Math.Min(text.Length, MostCharacters)].Replace("\n", @"\n");

    private string Describe(object? value, int depth) => value switch
    {
        null => "null",
        bool truth => truth ? "true" : "false",
        string text => $"\"{Start(text)}\"",
        StringBuilder text => $"\"{Start(text.ToString(0, Math.Min(text.Length, MostCharacters)))}\"",
        char letter => $"'{letter}'",
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        TimeOnly time => time.ToString("HH:mm:ss", CultureInfo.InvariantCulture),
        Enum => $"{value}",
        IFormattable number when value.GetType().Assembly != program =>
            number.ToString(format: null, CultureInfo.InvariantCulture),
        _ when depth == MostDepth => "…",
        Array { Rank: 2 } table => DescribeItems(RowsOf(table), depth + 1),
        IEnumerable items when HoldsItsItems(value) => DescribeItems(items, depth + 1),
        _ when value.GetType().Assembly == program || IsAPair(value.GetType()) => DescribeObject(value, depth + 1),
        ITuple tuple => $"({Listed(Enumerable.Range(0, tuple.Length).Select(i => Describe(tuple[i], depth + 1)))})",
        _ when value.GetType().GetProperty("UnorderedItems") is { } ofAPriorityQueue =>
            Describe(ofAPriorityQueue.GetValue(value), depth),
        _ when value.GetType().Namespace == "System.Linq" => "<LINQ query>",
        _ => $"<{value.GetType().Name.Split('`')[0]}>",
    };

    private static IEnumerable<object[]> RowsOf(Array table) =>
        table.Cast<object>().Chunk(Math.Max(1, table.GetLength(1)));

    private static bool IsAPair(Type type) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == typeof(KeyValuePair<,>);

    /// <summary>Going through a query or an iterator would run the program.</summary>
    private static bool HoldsItsItems(object value) =>
        value is Array || value.GetType().Namespace?.StartsWith("System.Collections", StringComparison.Ordinal) == true;

    private string DescribeItems(IEnumerable items, int depth) =>
        $"[{Listed(items.Cast<object>().Select(item => Describe(item, depth)), CountOf(items))}]";

    private string DescribeObject(object value, int depth)
    {
        var type = value.GetType();
        var fields = FieldsOf(type).Select(each => $"{each.Name}={Describe(each.Field.GetValue(value), depth)}");
        return $"{(type.Name.StartsWith('<') || IsAPair(type) ? "" : type.Name)}({Listed(fields)})";
    }

    private (string Name, FieldInfo Field)[] FieldsOf(Type type)
    {
        const BindingFlags All = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        if (fieldsByType.TryGetValue(type, out var known))
            return known;

        // The field of a property is called <Name>k__BackingField.
        var hasFields = (type.Assembly == program && !type.IsEnum && !type.IsArray) || IsAPair(type);
        var own = hasFields ? type.GetFields(All | BindingFlags.DeclaredOnly) : [];
        var inherited = hasFields && type.BaseType is { } parent ? FieldsOf(parent) : [];
        fieldsByType[type] = [.. inherited, .. own.Select(field => (field.Name.TrimStart('<').Split('>')[0], field))];
        return fieldsByType[type];
    }
}
