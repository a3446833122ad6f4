using System.Buffers.Binary;
using System.Text;

namespace Lockers.Submissions.Files;

/// <summary>What we need from a class file that javac has just written (JVM Specification, chapter 4).</summary>
/// <param name="Name">The name with its package, as in be.school.Main$Inner.</param>
/// <param name="SourceName">The name of its source file, without a folder.</param>
/// <param name="HasAMainMethod">Whether it has a main that takes strings, or since Java 25 nothing.</param>
/// <param name="UsedClasses">The classes that it refers to.</param>
internal sealed record ClassFile(string Name, string SourceName, bool HasAMainMethod, IReadOnlyList<string> UsedClasses)
{
    public string Package => Name[..Math.Max(Name.LastIndexOf('.'), 0)];

    public static ClassFile Read(byte[] bytes) => new Reader(bytes).Read();

    private sealed class Reader(byte[] bytes)
    {
        private const int HeaderBytes = 8;
        private const int TextTag = 1;
        private const int LongTag = 5;
        private const int DoubleTag = 6;
        private const int ClassTag = 7;

        // The size of a constant, by its tag. The size of a text is in the file.
        private static readonly int[] ConstantBytes = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

        private readonly Dictionary<int, string> texts = [];
        private readonly Dictionary<int, int> classNames = [];
        private int position = HeaderBytes;

        public ClassFile Read()
        {
            ReadConstants();
            Skip(2); // The access flags.
            var name = ClassAt(ReadShort());
            Skip(2); // The superclass.
            Skip(2 * ReadShort()); // The interfaces.
            _ = ReadMembers(); // The fields.
            var hasAMainMethod = ReadMembers().Exists(IsAMainMethod);

            var sourceName = ReadAttributes().TryGetValue("SourceFile", out var start) ? texts[ShortAt(start)] : "";
            return new ClassFile(name, sourceName, hasAMainMethod, [.. classNames.Keys.Select(ClassAt)]);
        }

        private static bool IsAMainMethod((string Name, string Signature) method) =>
            method is ("main", "([Ljava/lang/String;)V" or "()V");

        private void ReadConstants()
        {
            var count = ReadShort();
            for (var index = 1; index < count; index++)
            {
                var tag = bytes[position];
                Skip(1);
                var size = tag == TextTag ? ReadShort() : ConstantBytes[tag];
                if (tag == TextTag)
                    texts[index] = Encoding.UTF8.GetString(bytes, position, size);
                if (tag == ClassTag)
                    classNames[index] = ShortAt(position);

                // A long and a double take up two places in the table.
                if (tag is LongTag or DoubleTag)
                    index++;
                Skip(size);
            }
        }

        private List<(string Name, string Signature)> ReadMembers()
        {
            var members = new List<(string, string)>();
            for (var left = ReadShort(); left > 0; left--)
            {
                Skip(2); // The access flags.
                members.Add((texts[ReadShort()], texts[ReadShort()]));
                _ = ReadAttributes();
            }

            return members;
        }

        /// <summary>Returns where the content of each attribute starts.</summary>
        private Dictionary<string, int> ReadAttributes()
        {
            var starts = new Dictionary<string, int>();
            for (var left = ReadShort(); left > 0; left--)
            {
                var name = texts[ReadShort()];
                var size = BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(position));
                starts[name] = position + sizeof(int);
                Skip(sizeof(int) + size);
            }

            return starts;
        }

        private string ClassAt(int index) => texts[classNames[index]].Replace('/', '.');

        private int ShortAt(int start) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(start));

        private int ReadShort()
        {
            Skip(2);
            return ShortAt(position - 2);
        }

        private void Skip(int count) => position += count;
    }
}
