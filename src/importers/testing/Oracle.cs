// Prints what the C# compiler makes of the enums in the files that standard input lists.
// With `run` it also loads the code, to read the members of smart enums.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

var trees = Console.In.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries)
    .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path)).ToList();
var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator);
var compilation = CSharpCompilation.Create("Samples", trees,
    libraries.Select(path => MetadataReference.CreateFromFile(path)),
    new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
var found = new List<object>();

foreach (var tree in trees)
foreach (var node in tree.GetRoot().DescendantNodes().OfType<EnumDeclarationSyntax>())
{
    var model = compilation.GetSemanticModel(tree);
    var members = node.Members.Select(member => new
    {
        name = member.Identifier.ValueText,
        fields = new { value = Plain(model.GetDeclaredSymbol(member).ConstantValue) },
    });
    found.Add(new { file = tree.FilePath, name = node.Identifier.ValueText, members });
}

if (args.Contains("run"))
{
    using var image = new MemoryStream();
    var result = compilation.Emit(image);
    if (!result.Success) throw new Exception(string.Join("\n", result.Diagnostics));
    foreach (var type in Assembly.Load(image.ToArray()).GetTypes().Where(each => !each.IsEnum))
    {
        var members = type.GetFields().Where(field => field.IsStatic).Select(field => (field.Name, Value: field.GetValue(null)))
            .Concat(type.GetProperties(BindingFlags.Public | BindingFlags.Static).Select(each => (each.Name, Value: each.GetValue(null))))
            .Where(each => type.IsInstanceOfType(each.Value))
            .Select(each => new
            {
                name = each.Name,
                fields = type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
                    .ToDictionary(property => property.Name, property => Plain(property.GetValue(each.Value))),
            }).ToList();
        if (members.Count < 2) continue;
        var file = compilation.GetTypeByMetadataName(type.FullName).Locations[0].SourceTree.FilePath;
        found.Add(new { file, name = type.Name, members });
    }
}
Console.WriteLine(JsonSerializer.Serialize(found));

static object Plain(object value) => value switch
{
    null or string or bool or char => value,
    float or double or decimal => new { real = Convert.ToString(value, CultureInfo.InvariantCulture) },
    IEnumerable items => items.Cast<object>().Select(Plain),
    _ => new { integer = Convert.ToString(value, CultureInfo.InvariantCulture) },
};
