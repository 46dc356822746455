// Writes one line for each type, extension method name, namespace and telling member name.
// src/csharp/semantics/reference/definition.ts describes the lines, and reads them.
using Microsoft.CodeAnalysis.CSharp;

var references = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "packages.txt"))
    .SelectMany(Packages.AssembliesIn)
    // WindowsBase.dll and a few others are empty in the base library, and real in a later package.
    .GroupBy(Path.GetFileName, (_, paths) => MetadataReference.CreateFromFile(paths.Last()))
    .ToList();
var compilation = CSharpCompilation.Create("Table", references: references);
var types = references
    .Select(compilation.GetAssemblyOrModuleSymbol)
    .OfType<IAssemblySymbol>()
    .SelectMany(assembly => Surface.TypesIn(assembly.GlobalNamespace))
    .DistinctBy(type => (Notation.FullName(type), Notation.ArgumentsOf(type).Count))
    .ToList();

string[] lines = [.. Lines.OfTypes(types), .. Lines.OfExtensions(types), .. Lines.OfNamespaces(types), .. Lines.OfUsualTypes(types)];
File.WriteAllText(args[0], string.Join('\n', lines.Order(StringComparer.Ordinal)));
