using System.Text.RegularExpressions;

/// <summary>Chooses the types and members that the table holds.</summary>
static class Surface
{
    /// <summary>Large namespaces that are for tools and providers, and whose values are not logged.</summary>
    static readonly Regex[] LeftOut =
    [
        new(@"\.(Internal|Internals|Design|Intrinsics|RenderTree)(\.|$)"),
        new(@"^(Microsoft\.VisualBasic|System\.CodeDom|System\.Xaml|System\.Printing|System\.Reflection\.(Emit|Metadata))"),
        new(@"^System\.Windows\.(Automation|Annotations|Ink|Xps|Controls\.Ribbon|Forms\.VisualStyles)"),
        new(@"^System\.Windows\.Media\.(Animation|Media3D|TextFormatting)"),
        new(@"^Microsoft\.EntityFrameworkCore\.(Metadata|Migrations|Query\.|Scaffolding|Storage\.|Update)"),
        new(@"^Castle\.(DynamicProxy|Components)"),
    ];

    public static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) =>
        LeftOut.Any(pattern => pattern.IsMatch(space.ToDisplayString()))
            ? []
            : space.GetTypeMembers().SelectMany(WithNested).Concat(space.GetNamespaceMembers().SelectMany(TypesIn));

    /// <summary>An enum's members are left out, as each has the enum's type.</summary>
    public static IEnumerable<ISymbol> MembersOf(INamedTypeSymbol type) => type.TypeKind switch
    {
        TypeKind.Enum => [],
        TypeKind.Delegate => type.GetMembers("Invoke"),
        _ => type.GetMembers().Where(member => IsVisible(member) && IsUsable(member) && !RepeatsBase(member)),
    };

    /// <summary>The base class, and the interfaces that it does not bring.</summary>
    public static IEnumerable<INamedTypeSymbol> BasesOf(INamedTypeSymbol type)
    {
        if (type.TypeKind is TypeKind.Enum or TypeKind.Delegate) return [];
        INamedTypeSymbol[] classes = type.BaseType is { SpecialType: not (SpecialType.System_Object or SpecialType.System_ValueType) } parent ? [parent] : [];
        var interfaces = type.AllInterfaces
            .Where(each => each.TypeKind == TypeKind.Error || IsVisible(each))
            .Where(each => !IsGenericMath(each))
            .ToList();
        var implied = classes.Concat(interfaces).SelectMany(each => each.AllInterfaces);
        return classes.Concat(interfaces.Except<INamedTypeSymbol>(implied, SymbolEqualityComparer.Default));
    }

    /// <summary>A number has dozens of these interfaces, which would slow every look-up on it.</summary>
    public static bool IsGenericMath(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Interface && type.ContainingNamespace.ToDisplayString() == "System.Numerics";

    public static ITypeSymbol TypeOf(ISymbol member) => member switch
    {
        IMethodSymbol method => method.ReturnType,
        IPropertySymbol property => property.Type,
        IFieldSymbol field => field.Type,
        IEventSymbol handler => handler.Type,
        _ => throw new ArgumentException($"{member} has no type."),
    };

    public static IEnumerable<IParameterSymbol> ParametersOf(ISymbol member) =>
        (member as IMethodSymbol)?.Parameters ?? (member as IPropertySymbol)?.Parameters ?? [];

    static IEnumerable<INamedTypeSymbol> WithNested(INamedTypeSymbol type) =>
        IsVisible(type) && type.CanBeReferencedByName ? type.GetTypeMembers().SelectMany(WithNested).Prepend(type) : [];

    static bool IsVisible(ISymbol symbol) =>
        symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;

    static bool IsUsable(ISymbol member) => member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.Constructor } method => method.CanBeReferencedByName || method.Name == ".ctor",
        IMethodSymbol method => method.Name is "op_Implicit" or "op_Addition" or "op_Subtraction" or "op_Multiply" or "op_Division",
        _ => member is IPropertySymbol or IFieldSymbol or IEventSymbol,
    };

    static bool RepeatsBase(ISymbol member)
    {
        ISymbol? overridden = (member as IMethodSymbol)?.OverriddenMethod ?? (ISymbol?)(member as IPropertySymbol)?.OverriddenProperty;
        return overridden != null && member.Name != "ToString" && SymbolEqualityComparer.Default.Equals(TypeOf(member), TypeOf(overridden));
    }
}
