/// <summary>Finds the assemblies in a restored package.</summary>
static class Packages
{
    static readonly string[] Targets =
        ["net10.0", "net9.0", "net8.0", "net7.0", "net6.0", "netstandard2.1", "netstandard2.0", "netstandard1.3", "netstandard1.0"];

    static readonly string[] Kinds = ["ref", "lib"];

    public static IEnumerable<string> AssembliesIn(string package)
    {
        var folder = Kinds
            .SelectMany(kind => Targets.Select(target => Path.Combine(package, kind, target)))
            .FirstOrDefault(each => Directory.Exists(each) && Directory.EnumerateFiles(each, "*.dll").Any())
            ?? throw new InvalidDataException($"{package} has no assembly for .NET or .NET Standard.");
        return Directory.GetFiles(folder, "*.dll").Order(StringComparer.Ordinal);
    }
}
