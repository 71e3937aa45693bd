// The test compiles this once for the enums, and once for each form of their classes.
// A line that ends in `// enum` or `// class` is only for those.
using System;
using System.Collections.Generic;
using System.Data.Common;
using System.Linq;
using System.Linq.Expressions;
using System.Text.Json.Serialization;
using System.Threading.Tasks;
using Dapper;
using MessagePack;
using MessagePack.Resolvers;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json.Converters;
using Newtonsoft.Json.Serialization;
using JsonConvert = Newtonsoft.Json.JsonConvert;

namespace Replaced;

static class Scenario
{
    static readonly string[] Texts =
        ["Large", "large", "LARGE", "ExtraLarge", "extra-large", "x l", "X L", "Big", "20", " 5 ", "lost", "Mon", "Mon, Wed", "mon,wed", "t, Mon", "Early", "3", "0", "-1"];

    public static async Task Run(Probe probe)
    {
        SqlMapper.AddTypeHandler(new Size.DapperValueHandler()); // class
        SqlMapper.AddTypeHandler(new Days.DapperValueHandler()); // class
        SqlMapper.AddTypeHandler(new Wide.DapperValueHandler()); // class
        Convert(probe, [Size.Small, Size.Large, Size.ExtraLarge, (Size)42]);
        Convert(probe, [(Days)0, Days.Mon, Days.Mon | Days.Wed, Days.Tue | Days.Wed, Days.Early, (Days)64]);
        Convert(probe, [Wide.Large, Wide.Mon, (Wide)3]);
        probe.Note("nulls", () => JsonConvert.SerializeObject(JsonConvert.DeserializeObject<Size?[]>("""[null, "", 5]""")));
        probe.Note("packed null", () => MessagePackSerializer.Deserialize<Size?>(MessagePackSerializer.Serialize<Size?>(null)));
        Query(probe, "value", connection => new ByValue(connection));
        Query(probe, "name", connection => new ByName(connection));

        string[] paths =
        [
            .. new[] { "mvc/", "minimal/" }.SelectMany(api => Texts.Append("42").SelectMany(text => new[] { $"/{api}{text}", $"/{api}Small?days={text}" })),
            "/many?sizes=large&sizes=5&item=mon,wed",
            "/swagger/v1/swagger.json",
            "/openapi/v1.json",
        ];
        await Serve(probe, "numbers", paths, null);
        await Serve(probe, "strings", paths[^2..], new JsonStringEnumConverter(System.Text.Json.JsonNamingPolicy.CamelCase));
    }

    static Task Serve(Probe probe, string title, string[] paths, JsonConverter? converter) =>
        probe.Serve<ThingsController>(
            title,
            mvc =>
            {
                if (converter is not null)
                {
                    mvc.AddJsonOptions(options => options.JsonSerializerOptions.Converters.Add(converter));
                    mvc.Services.ConfigureHttpJsonOptions(options => options.SerializerOptions.Converters.Add(converter));
                }

                mvc.Services.AddSwaggerGen(options =>
                {
                    Size.ConfigureSwagger(options); // class
                    Days.ConfigureSwagger(options); // class
                    Wide.ConfigureSwagger(options); // class
                });
                mvc.Services.AddOpenApi(options =>
                {
                    Size.ConfigureOpenApi(options); // class
                    Days.ConfigureOpenApi(options); // class
                    Wide.ConfigureOpenApi(options); // class
                });
            },
            app => app.MapGet("/minimal/{size}", (Size size, Days? days) => $"{size} {days}"),
            paths);

    static void Convert<T>(Probe probe, T[] items) where T : notnull
    {
        var type = typeof(T).Name;
        var settings = new Dictionary<string, Newtonsoft.Json.JsonConverter[]>
        {
            ["bare"] = [],
            ["strings"] = [new StringEnumConverter()],
            ["kebab"] = [new StringEnumConverter(new KebabCaseNamingStrategy(), allowIntegerValues: false)],
        };
        foreach (var (title, converters) in settings)
        {
            foreach (var item in items)
                probe.Note($"newtonsoft {title} writes {type} {item}", () => JsonConvert.SerializeObject(item, converters));
            foreach (var json in Texts.Select(text => $"\"{text}\"").Concat(["5", "42", "\"42\"", "1.5", "{}", "99999999999999999999"]))
                probe.Note($"newtonsoft {title} reads {type} {json}", () => JsonConvert.DeserializeObject<T>(json, converters));
        }

        var keyed = items.ToDictionary(item => item, _ => 0);
        probe.Note($"newtonsoft writes keys {type}", () => JsonConvert.SerializeObject(keyed));
        using var connection = Probe.Database();
        foreach (var text in Texts)
        {
            probe.Note($"newtonsoft reads key {type} {text}", () => JsonConvert.DeserializeObject<Dictionary<T, int>>($"{{'{text}':0}}")!.Single().Key);
            probe.Note($"configuration {type} {text}", () => Probe.Configured<Holder<T>>("Item", text).Item);
            probe.Note($"dapper reads {type} {text}", () => connection.QuerySingle<Holder<T>>("SELECT @text Item", new { text }).Item);
        }

        probe.Note($"dapper list {type}", () => connection.ExecuteScalar("SELECT 1 IN @items", new { items }));
        var named = MessagePackSerializerOptions.Standard.WithResolver(
            CompositeResolver.Create(DynamicEnumAsStringResolver.Instance, StandardResolver.Instance));
        foreach (var item in items)
        {
            probe.Note($"dapper writes {type} {item}", () => connection.ExecuteScalar("SELECT quote(@item)", new { item }));
            probe.Note($"dapper column {type} {item}", () => connection.QuerySingle<T>("SELECT @item", new { item }));
            foreach (var (title, options) in new[] { ("standard", MessagePackSerializerOptions.Standard), ("names", named) })
            {
                probe.Note($"messagepack {title} writes {type} {item}", () => System.Convert.ToHexString(MessagePackSerializer.Serialize(item, options)));
                probe.Note($"messagepack {title} reads {type} {item}", () => MessagePackSerializer.Deserialize<T>(MessagePackSerializer.Serialize(item, options), options));
            }
        }
    }

    static void Query(Probe probe, string title, Func<DbConnection, DbContext> open)
    {
        using var connection = Probe.Database();
        using var store = open(connection);
        store.Database.EnsureCreated();
        Size?[] sizes = [Size.Large, Size.Small, (Size)42, Size.ExtraLarge, null];
        var rows = Enumerable.Range(1, 20).Select(id => new Row(id, sizes[id % 4]!.Value, sizes[id % 5], (Days)(id % 8))).ToList(); // enum
        var rows = Enumerable.Range(1, 20).Select(id => new Row(id, sizes[id % 4]!, sizes[id % 5], (Days)(id % 8))).ToList(); // class
        store.AddRange(rows);
        store.SaveChanges();
        probe.Note($"stored {title}", () => store.Database.SqlQuery<string>($"SELECT json_group_array(json_array(Size, Maybe, Days)) Value FROM Row").Single());
        probe.Note($"table {title}", () => store.Database.GenerateCreateScript());
        store.ChangeTracker.Clear();
        probe.Note($"loaded {title}", () => store.Set<Row>().OrderBy(row => row.Id).ToList().SequenceEqual(rows));

        void Ask(string query, Func<IQueryable<Row>, IQueryable<int>> ask)
        {
            probe.Note($"ef {title} {query}", () => string.Join(',', ask(store.Set<Row>().OrderBy(row => row.Id))));
            probe.Note($"memory {title} {query}", () => string.Join(',', ask(rows.AsQueryable())));
        }

        void Where(Expression<Func<Row, bool>> test, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(test))] string text = "") =>
            Ask(text["row => ".Length..], all => all.Where(test).Select(row => row.Id));

        var (large, days) = (Size.Large, Days.Mon | Days.Wed);
        Where(row => row.Size == large);
        Where(row => row.Size < Size.Large);
        Where(row => row.Size >= large);
        Where(row => row.Maybe <= Size.Large);
        Where(row => !(row.Maybe > row.Size));
        Where(row => (int)row.Size > 10);
        Where(row => sizes.Contains(row.Maybe));
        Where(row => row.Days.HasFlag(Days.Tue));
        Where(row => row.Days.HasFlag(days));
        Where(row => row.Size.HasFlag(Size.Large));
        Where(row => (row.Size & Size.Small) == Size.Small);
        Where(row => (row.Days & days) == days);
        Where(row => (row.Days & ~Days.Mon) != (Days)0);
        Where(row => row.Days > Days.Tue);
        Ask("OrderBy", all => all.OrderByDescending(row => row.Maybe).ThenBy(row => row.Size).ThenBy(row => row.Id).Select(row => row.Id));
        Ask("OrderBy Days", all => all.OrderBy(row => row.Days).ThenBy(row => row.Id).Select(row => row.Id));
    }
}

class Holder<T>
{
    public T? Item { get; set; }
}

record Row(int Id, Size Size, Size? Maybe, Days Days);

abstract class Rows(DbConnection connection) : DbContext
{
    protected override void OnModelCreating(ModelBuilder builder) => builder.Entity<Row>();

    protected override void OnConfiguring(DbContextOptionsBuilder options)
    {
        options.UseSqlite(connection);
        options.AddInterceptors(Size.QueryInterceptor.Instance, Days.QueryInterceptor.Instance); // class
    }
}

class ByValue(DbConnection connection) : Rows(connection)
{
    protected override void ConfigureConventions(ModelConfigurationBuilder builder)
    {
        builder.Properties<Size>().HaveConversion<Size.ValueConverter>(); // class
        builder.Properties<Days>().HaveConversion<Days.ValueConverter>(); // class
    }
}

class ByName(DbConnection connection) : Rows(connection)
{
    protected override void ConfigureConventions(ModelConfigurationBuilder builder)
    {
        builder.Properties<Size>().HaveConversion<string>(); // enum
        builder.Properties<Days>().HaveConversion<string>(); // enum
        builder.Properties<Size>().HaveConversion<Size.NameConverter>(); // class
        builder.Properties<Days>().HaveConversion<Days.NameConverter>(); // class
    }
}

record Body(Size Size, Days Days, Wide Wide, List<Size> Sizes, Size? Maybe, Dictionary<string, Days> Named);

[ApiController]
class ThingsController : ControllerBase
{
    [HttpGet("/mvc/{size}")]
    public string Get(Size size, Days? days) => $"{size} {days}";

    [HttpGet("/many")]
    public string Many([FromQuery] Size[] sizes, [FromQuery] Holder<Days> holder) => $"{string.Join(' ', sizes.ToList())} {holder.Item}";

    [HttpPost("/mvc")]
    public Body Post(Body body) => body;
}
