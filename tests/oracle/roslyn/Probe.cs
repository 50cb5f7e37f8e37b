// Answers questions with Roslyn's own libraries: reads a JSON request from a file and writes the answer beside it.
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

var json = new JsonSerializerOptions(JsonSerializerDefaults.Web);
var request = JsonSerializer.Deserialize<Request>(File.ReadAllText(args[0]), json)!;
var references = request.References.Select(path => MetadataReference.CreateFromFile(path)).ToList();
var language = new CSharpParseOptions(LanguageVersion.CSharp14, preprocessorSymbols: request.Symbols)
    .WithFeatures([new("FileBasedProgram", "true")]);

object answer = request.Question switch
{
    "api" => Api.Describe(Compile()),
    "trees" => request.Sources.Select(source => Trees.Describe(Parse(source))),
    "diagnostics" => request.Sources.Select(Diagnose),
    _ => throw new ArgumentException($"Unknown question: {request.Question}"),
};
File.WriteAllText(args[1], JsonSerializer.Serialize(answer, json));

SyntaxTree Parse(string source) => CSharpSyntaxTree.ParseText(source, language);

CSharpCompilation Compile(params SyntaxTree[] trees) =>
    CSharpCompilation.Create("program", trees, references, new(OutputKind.ConsoleApplication, warningLevel: 9999));

// Like the command-line compiler, stops after the first phase that finds an error.
object Diagnose(string source)
{
    var compilation = Compile(Parse(source), Parse(request.Usings));
    Func<IEnumerable<Diagnostic>>[] phases =
    [
        () => compilation.GetParseDiagnostics(),
        () => compilation.GetDeclarationDiagnostics(),
        () => compilation.Emit(Stream.Null).Diagnostics,
    ];
    IEnumerable<Diagnostic> found = [];
    foreach (var phase in phases)
    {
        found = phase();
        if (found.Any(each => each.Severity == DiagnosticSeverity.Error)) break;
    }
    return from each in found
           where each.Severity >= DiagnosticSeverity.Warning
           orderby !each.Location.IsInSource, each.Location.SourceSpan.Start
           select new
           {
               Severity = each.Severity.ToString().ToLowerInvariant(),
               Code = each.Id,
               Line = each.Location.IsInSource ? each.Location.GetLineSpan().StartLinePosition.Line + 1 : (int?)null,
           };
}

record Request(string Question, string[] Sources, string[] References, string[] Symbols, string Usings);
