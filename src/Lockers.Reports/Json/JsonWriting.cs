using System.Text;
using System.Text.Json;

namespace Lockers.Reports.Json;

/// <summary>
/// Results are written field by field. Records would be no shorter, since fields are shared between documents and left
/// out by different rules, and a serializer would add to what the site must load.
/// </summary>
internal static class JsonWriting
{
    /// <summary>One object on one line.</summary>
    public static void WriteJson(this TextWriter writer, Action<Utf8JsonWriter> writeFields)
    {
        using var bytes = new MemoryStream();
        using var json = new Utf8JsonWriter(bytes);
        json.WriteStartObject();
        writeFields(json);
        json.WriteEndObject();
        json.Flush();
        writer.Write(Encoding.UTF8.GetString(bytes.ToArray()) + "\n");
    }

    public static void WriteIfAny(this Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
            json.WriteString(name, text);
    }

    public static void WriteIfAny(this Utf8JsonWriter json, string name, IReadOnlyList<string>? texts)
    {
        if (texts is { Count: > 0 })
            json.WriteStrings(name, texts);
    }

    public static void WriteOrNull(this Utf8JsonWriter json, string name, decimal? number)
    {
        if (number is { } known)
            json.WriteNumber(name, (double)known);
        else
            json.WriteNull(name);
    }

    public static void WriteOrNull(this Utf8JsonWriter json, string name, bool? truth)
    {
        if (truth is { } known)
            json.WriteBoolean(name, known);
        else
            json.WriteNull(name);
    }

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WritePropertyName(name);
        json.WriteStrings(items);
    }

    public static void WriteStrings(this Utf8JsonWriter json, IEnumerable<string> items)
    {
        json.WriteStartArray();
        foreach (var item in items)
            json.WriteStringValue(item);
        json.WriteEndArray();
    }
}
