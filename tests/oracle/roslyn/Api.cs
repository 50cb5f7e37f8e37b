using Microsoft.CodeAnalysis;

// Every public type in the referenced assemblies, with the members that a program can use.
static class Api
{
    static readonly SymbolDisplayFormat Format = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameOnly,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes | SymbolDisplayMiscellaneousOptions.ExpandValueTuple);

    public static object Describe(Compilation compilation) =>
        TypesIn(compilation.GlobalNamespace).Select(type => new
        {
            Name = NameOf(type),
            Kind = type.TypeKind.ToString().ToLowerInvariant(),
            Supertypes = type.AllInterfaces.Prepend(type.BaseType).OfType<INamedTypeSymbol>().Where(IsVisible).Select(NameOf).Distinct(),
            Members = type.GetMembers().Where(member => IsVisible(member) && member is not IMethodSymbol { AssociatedSymbol: not null })
                .Select(member => new
                {
                    member.Name,
                    Signature = SignatureOf(member),
                    Parameters = member is IMethodSymbol or IPropertySymbol { IsIndexer: true } ? ParametersOf(member).Select(each => PassingOf(each) + Show(each.Type)) : null,
                    IsExtension = member is IMethodSymbol { IsExtensionMethod: true },
                }),
        });

    static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        container.GetMembers().SelectMany(member => member switch
        {
            INamedTypeSymbol type when IsVisible(type) => TypesIn(type).Prepend(type),
            INamespaceSymbol inner => TypesIn(inner),
            _ => [],
        });

    static bool IsVisible(ISymbol symbol) =>
        symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal
        && symbol is not INamedTypeSymbol { IsExtension: true };

    static string NameOf(INamedTypeSymbol type) =>
        type.ContainingType is { } outer ? $"{NameOf(outer)}+{type.MetadataName}" : $"{type.ContainingNamespace}.{type.MetadataName}";

    static IEnumerable<IParameterSymbol> ParametersOf(ISymbol member) => member switch
    {
        IMethodSymbol method => method.Parameters,
        IPropertySymbol property => property.Parameters,
        _ => [],
    };

    static string Show(ISymbol type) => type.ToDisplayString(Format);

    // The same spelling as canonicalSignature in tests/conformance/library-signatures.ts.
    static string SignatureOf(ISymbol member)
    {
        var parameters = string.Join(", ", ParametersOf(member).Select(ParameterOf));
        var text = member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } => $"new({parameters})",
            IMethodSymbol { IsGenericMethod: true } method =>
                $"{Show(method.ReturnType)} {method.Name}<{string.Join(", ", method.TypeParameters.Select(Show))}>({parameters})",
            IMethodSymbol method => $"{Show(method.ReturnType)} {OperatorOf(method) ?? method.Name}({parameters})",
            IPropertySymbol property =>
                $"{Show(property.Type)} {(property.IsIndexer ? $"this[{parameters}]" : property.Name)}"
                + (property.SetMethod is { } setter && setter.DeclaredAccessibility == property.DeclaredAccessibility || property.ReturnsByRef ? " set" : ""),
            IFieldSymbol { HasConstantValue: true } field => $"{Show(field.Type)} {field.Name} = {field.ConstantValue}",
            IFieldSymbol field => $"{Show(field.Type)} {field.Name}{(field.IsReadOnly ? "" : " set")}",
            IEventSymbol raised => $"event {Show(raised.Type)} {raised.Name}",
            _ => $"type {member.Name}",
        };
        var access = member.DeclaredAccessibility == Accessibility.Public ? "" : "protected ";
        return access + (member.IsStatic ? "static " : "") + text;
    }

    static string? OperatorOf(IMethodSymbol method) => method.MethodKind switch
    {
        MethodKind.Conversion => method.Name == "op_Implicit" ? "operator implicit" : "operator explicit",
        MethodKind.UserDefinedOperator => method.ToDisplayString(Format),
        _ => null,
    };

    static string PassingOf(IParameterSymbol parameter) => parameter.RefKind switch
    {
        RefKind.Ref or RefKind.RefReadOnlyParameter => "ref ",
        RefKind.Out => "out ",
        _ => "",
    };

    static string ParameterOf(IParameterSymbol parameter)
    {
        var isThis = parameter is { Ordinal: 0, ContainingSymbol: IMethodSymbol { IsExtensionMethod: true } };
        var prefix = (isThis ? "this " : "") + (parameter.IsParams ? "params " : "") + PassingOf(parameter);
        return $"{prefix}{Show(parameter.Type)} {parameter.Name}{(parameter.IsOptional ? "?" : "")}";
    }
}
