/// <summary>The four kinds of line. Each starts with the key that it is looked up by.</summary>
static class Lines
{
    /// <summary>A name tells its type when this many members have it, and this share of them agree.</summary>
    const int LeastNamesakes = 3;
    const double LeastAgreement = 0.75;

    public static IEnumerable<string> OfTypes(List<INamedTypeSymbol> types)
    {
        var basesOfSequences = types
            .Where(type => type.SpecialType != SpecialType.System_String && type.AllInterfaces.Any(each => each.SpecialType == SpecialType.System_Collections_IEnumerable))
            .SelectMany(type => BaseClasses(type).Concat(type.AllInterfaces))
            .Select(type => type.OriginalDefinition)
            .ToHashSet(SymbolEqualityComparer.Default);
        return types.Select(type => string.Join('\t', [
            type.Name,
            Notation.Container(type),
            Notation.ArgumentsOf(type).Count.ToString(),
            type.TypeKind.ToString().ToLowerInvariant().Replace("structure", "struct"),
            Notation.Flag('r', type.IsRefLikeType) + Notation.Flag('q', type.IsAbstract && basesOfSequences.Contains(type)) + Notation.Flag('w', DrawsWarning(type)),
            string.Join(' ', Surface.BasesOf(type).Select(Notation.Of)),
            .. Surface.MembersOf(type).Select(Notation.OfMember).Order(StringComparer.Ordinal),
        ]));
    }

    public static IEnumerable<string> OfExtensions(List<INamedTypeSymbol> types) =>
        from type in types
        from name in Surface.MembersOf(type).Where(member => member is IMethodSymbol { IsExtensionMethod: true }).Select(member => member.Name).Distinct()
        select $"this {name}\t{Notation.Container(type)}\t{type.Name}";

    public static IEnumerable<string> OfNamespaces(List<INamedTypeSymbol> types) =>
        types.Select(type => $"namespace {type.ContainingNamespace}\t").Distinct();

    public static IEnumerable<string> OfUsualTypes(List<INamedTypeSymbol> types) =>
        from type in types
        from member in Surface.MembersOf(type)
        where member.CanBeReferencedByName && !member.IsStatic
        group (Owner: type.Name, Type: Shape(Surface.TypeOf(member))) by member.Name + (member is IMethodSymbol ? "()" : "") into namesakes
        let votes = namesakes.Distinct().ToList()
        let usual = votes.CountBy(vote => vote.Type).MaxBy(count => count.Value)
        where votes.Count >= LeastNamesakes && usual.Value >= votes.Count * LeastAgreement && usual.Key is not ("void" or "_")
        select $"usual {namesakes.Key}\t{usual.Key}";

    /// <summary>A type with `_` for its arguments. All spans count as one.</summary>
    static string Shape(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol => "[]<_>",
        INamedTypeSymbol { Name: "Span" or "ReadOnlySpan" } => "System.ReadOnlySpan<_>",
        INamedTypeSymbol { Name: "Nullable", TypeArguments: [var inner] } => Shape(inner),
        INamedTypeSymbol named when Notation.ArgumentsOf(named) is { Count: > 0 } given => $"{Notation.FullName(named)}<{string.Join(',', given.Select(_ => "_"))}>",
        ITypeParameterSymbol => "_",
        _ => Notation.Of(type).TrimEnd('?'),
    };

    static bool DrawsWarning(INamedTypeSymbol? type) =>
        type != null
        && (type.GetAttributes().Any(each => each.AttributeClass?.Name is "ObsoleteAttribute" or "ExperimentalAttribute") || DrawsWarning(type.ContainingType));

    static IEnumerable<INamedTypeSymbol> BaseClasses(INamedTypeSymbol type) => type.BaseType is { } parent ? BaseClasses(parent).Prepend(parent) : [];
}
