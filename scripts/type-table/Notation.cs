/// <summary>Writes types and members in the table's notation.</summary>
static class Notation
{
    public static string FullName(INamedTypeSymbol type) => Container(type) is { Length: > 0 } container ? $"{container}.{type.Name}" : type.Name;

    public static string Container(INamedTypeSymbol type) =>
        type.ContainingType is { } outer ? FullName(outer)
        : type.ContainingNamespace is { IsGlobalNamespace: false } space ? space.ToDisplayString()
        : "";

    /// <summary>Those of the types around it come first.</summary>
    public static List<ITypeSymbol> ArgumentsOf(INamedTypeSymbol? type) =>
        type == null ? [] : [.. ArgumentsOf(type.ContainingType), .. type.TypeArguments];

    public static string Of(ITypeSymbol type)
    {
        if (type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable) return $"{Of(nullable.TypeArguments[0])}?";
        var mark = type.NullableAnnotation != NullableAnnotation.Annotated ? "" : type is ITypeParameterSymbol ? "~" : "?";
        return mark.Insert(0, type switch
        {
            ITypeParameterSymbol { DeclaringMethod: not null } parameter => $"!!{parameter.Ordinal}",
            ITypeParameterSymbol parameter => $"!{ArgumentsOf(parameter.ContainingType.ContainingType).Count + parameter.Ordinal}",
            IArrayTypeSymbol array => $"[{new string('+', array.Rank - 1)}]<{Of(array.ElementType)}>",
            IDynamicTypeSymbol => "dynamic",
            INamedTypeSymbol { SpecialType: SpecialType.System_IntPtr } => "nint",
            INamedTypeSymbol { SpecialType: SpecialType.System_UIntPtr } => "nuint",
            INamedTypeSymbol { SpecialType: >= SpecialType.System_Boolean and <= SpecialType.System_String or SpecialType.System_Object or SpecialType.System_Void } =>
                type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString(),
            INamedTypeSymbol { IsTupleType: true } tuple => $"(){List(tuple.TupleElements.Select(OfElement))}",
            INamedTypeSymbol named => FullName(named) + List(ArgumentsOf(named).Select(Of)),
            _ => "*",
        });
    }

    public static string OfMember(ISymbol member)
    {
        var method = member as IMethodSymbol;
        var name = member is IPropertySymbol { IsIndexer: true } ? "this" : member.Name == ".ctor" ? "new" : member.Name;
        var flags = (method != null ? "m" : member is IPropertySymbol ? "p" : "f")
            + Flag('s', member.IsStatic)
            + Flag('x', method?.IsExtensionMethod == true)
            + (method?.Arity > 0 ? method.Arity : "");
        var constraints =
            from parameter in method?.TypeParameters ?? []
            from type in parameter.ConstraintTypes.Where(each => !Surface.IsGenericMath(each))
            select $"^{parameter.Ordinal}:{Of(type)}";
        return string.Join(' ', [name, flags, Of(Surface.TypeOf(member)), .. Surface.ParametersOf(member).Select(OfParameter), .. constraints]);
    }

    public static string Flag(char letter, bool isSet) => isSet ? letter.ToString() : "";

    static string OfParameter(IParameterSymbol parameter)
    {
        var marks = Flag('&', parameter.RefKind is RefKind.Out or RefKind.Ref) + Flag('*', parameter.IsParams) + Flag('=', parameter.IsOptional);
        return $"{marks}{parameter.Name}:{Of(parameter.Type)}";
    }

    static string OfElement(IFieldSymbol element) => (element.IsExplicitlyNamedTupleElement ? $"{element.Name}=" : "") + Of(element.Type);

    static string List(IEnumerable<string> items) => items.Any() ? $"<{string.Join(',', items)}>" : "";
}
