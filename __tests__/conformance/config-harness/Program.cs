// Reads questions from a JSON file, and prints what the SDK's compiler takes from the config files for each path.
using System.Text.Json;
using Microsoft.CodeAnalysis;

var questions = JsonSerializer.Deserialize<Question[]>(File.ReadAllText(args[0]), JsonSerializerOptions.Web)!;
Console.WriteLine(JsonSerializer.Serialize(questions.Select(question =>
{
    var configs = question.Files.Select(file => AnalyzerConfig.Parse(file.Value, "/top/" + file.Key)).ToList();
    var set = AnalyzerConfigSet.Create(configs);
    return question.Paths.Select(path => set.GetOptionsForSourcePath("/top/" + path).AnalyzerOptions);
})));

record Question(Dictionary<string, string> Files, string[] Paths);
