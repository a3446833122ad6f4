using System.Text.Json;
using System.Text.Json.Nodes;
using YamlDotNet.Serialization;

namespace Lockers.Tests;

public class DodonaOracleTests : Workspace
{
    [Fact]
    public async Task The_first_test_fails_for_every_fault_of_layout_and_for_no_wrong_verdict()
    {
        await Run("package", "dodona", "exercise");
        var test = FirstTest();
        Assert.Contains("only at the layout", (string)test["description"]["description"]);
        Assert.Equal("JA\nJA NEEN\n", (string)test["stdout"]["data"]);

        string[] faulty =
        [
            "JA \nJA NEEN \n", "JA\nJA NEEN", "JA\nJA\nNEEN\n", "JA\n\nJA NEEN\n", "JA JA NEEN\n", "ja\nja neen\n",
            "JA\nJA NEE\n", "JA\nJANEEN\n", "Cases? JA\nJA NEEN\n", "NEEN \nJA NEEN \n", "",
        ];
        foreach (var output in faulty)
            Assert.False((bool)(await Judge(output))["result"], output);
        foreach (var output in new[] { "JA\nJA NEEN\n", "NEEN\nJA JA\n" })
            Assert.True((bool)(await Judge(output))["result"], output);
    }

    private JsonNode FirstTest()
    {
        var suite = new Deserializer().Deserialize(Load("exercise/evaluation/suite.yaml"));
        return JsonSerializer.SerializeToNode(suite)[0]["testcases"][0];
    }

    private async Task<JsonNode> Judge(string actual)
    {
        Need("python3");
        var stdout = FirstTest()["stdout"].AsObject();
        stdout["actual"] = actual;
        Save("test.json", stdout.ToJsonString());
        Save("call.py", Source("call_oracle.py"));
        return JsonNode.Parse((await Shell("python3 call.py exercise/evaluation nl <test.json")).Out);
    }
}
