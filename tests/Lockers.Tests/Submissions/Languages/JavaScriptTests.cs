namespace Lockers.Tests;

/// <summary>JavaScript programs, run by the real Node.</summary>
[RealProgram]
public class JavaScriptTests : OneSubmission
{
    [Fact]
    public async Task Node_may_read_all_at_once_from_the_descriptor_of_its_stream()
    {
        Need("node");
        Add("a.js", "process.stdin.fd;\n" + Source("script.js"));
        await IsGraded("right", "a.js");
    }

    [Fact]
    public async Task A_module_with_a_syntax_error_is_told_of_that_one()
    {
        Need("node");
        Add("lockers.js", "import fs from 'fs';\nconsole.log('JA';\n");
        Assert.Contains("missing )", (string)(await IsGraded("does-not-build", "lockers.js"))["note"]);
    }

    [Fact]
    public async Task A_script_and_a_module_may_lie_side_by_side()
    {
        Need("node");
        Add("lockers.js", Source("script.js"));
        Add("test.js", "import assert from 'node:assert';\nassert.ok(true);");
        await IsGraded("right", "lockers.js");
    }

    [Fact]
    public async Task The_packages_that_are_loaded_come_along()
    {
        Need("node");
        Add("src/lockers.js", "const LATE = require('@x/late');\n" + Source("script.js").Replace("\"NEEN\"", "LATE"));
        Add("node_modules/@x/late/index.js", "module.exports = require('word/bin/it');");
        Add("node_modules/word/bin/it.js", "module.exports = 'NEEN';");
        Add("node_modules/unused/huge.zip", "not a zip");
        await IsGraded("right", "src/lockers.js");
        Assert.Equal(0, (await Run("stress", "class/an/src/lockers.js", "--runs", "1", "--timeout", "60")).Exit);
    }
}
