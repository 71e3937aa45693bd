// says: The declaration of Format stays as it is: the class needs .NET 8
// expect: public sealed class FormatInfo
// expect: Format.Png => new(member, extension: ".png"),
// expect: internal sealed class DrawingFormatInfo
// expect: DrawingFormatInfo.Of(format).CodecOf()
// expect: (Format[])Enum.GetValues(typeof(Format))
// expect: public enum Idle { On, Off }
// @filename: Model/Model.csproj
<Project><PropertyGroup><TargetFramework>netstandard2.0</TargetFramework><LangVersion>latest</LangVersion><Nullable>enable</Nullable></PropertyGroup></Project>
// @filename: Model/Format.cs
namespace Sample.Model;

public enum Format { Png, Jpeg, Jpg = Jpeg }

public enum Idle { On, Off }
// @filename: App/App.csproj
<Project><PropertyGroup><Nullable>enable</Nullable></PropertyGroup><ItemGroup><ProjectReference Include="..\Model\Model.csproj" /></ItemGroup></Project>
// @filename: App/Codec.cs
namespace Sample.Codecs;

public record Codec(string Name);
// @filename: App/Encoder.cs
using Sample.Codecs;
using Sample.Model;

namespace Sample.Drawing;

public static class Encoder
{
    public static string Describe(Format format) => Extension(format) + CodecOf(format);

    private static string Extension(Format format) => format switch
    {
        Format.Png => ".png",
        Format.Jpg => ".jpg",
        _ => "",
    };

    private static Codec? CodecOf(Format format) => format switch
    {
        Format.Png => new Codec("zlib"),
        _ => null,
    };
}
// @filename: App/Program.cs
namespace Sample;

public static class Program
{
    public static void Run()
    {
        for (var number = 0; number < 3; number++)
            System.Console.WriteLine(Drawing.Encoder.Describe((Model.Format)number));
    }
}
