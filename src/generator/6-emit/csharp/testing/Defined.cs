// Classes from definitions in their frameworks.
using System;
using System.Collections.Generic;
using System.Data.Common;
using System.Linq;
using System.Linq.Expressions;
using System.Text.Json;
using System.Threading.Tasks;
using Dapper;
using MessagePack;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Shop.Orders;
using Stored;
using JsonConvert = Newtonsoft.Json.JsonConvert;

namespace Defined;

static class Scenario
{
    public static async Task Run(Probe probe)
    {
        var serialise = typeof(Scenario).GetMethod(nameof(Serialise))!;
        foreach (var type in typeof(Size).Assembly.GetExportedTypes().Where(type => !type.IsNested))
        {
            if (type.Namespace is "Shop.Orders" or "Wire")
                serialise.MakeGenericMethod(type).Invoke(null, [probe]);
        }

        probe.Note("newtonsoft unknown", () => JsonConvert.DeserializeObject<Size>("42"));
        probe.Note("newtonsoft open", () => JsonConvert.SerializeObject(JsonConvert.DeserializeObject<Dictionary<Channel, Channel?[]>>("""{"sms":["fax",null]}""")));
        probe.Note("configuration", () => Probe.Configured<Settings>("Status", "paid").Status);
        probe.Note("configuration flags", () => Probe.Configured<Settings>("May", "read, WRITE").May);
        probe.Note("configuration unknown", () => Probe.Configured<Settings>("Status", "lost").Status);
        Store(probe);
        foreach (var intercepts in new[] { true, false })
        {
            Query(probe, $"value {intercepts}", connection => new ByValue(connection, intercepts));
            Query(probe, $"name {intercepts}", connection => new ByName(connection, intercepts));
        }

        await probe.Serve<ThingsController>(
            "web",
            mvc => mvc.Services
                .AddSwaggerGen(options =>
                {
                    Falling.ConfigureSwagger(options);
                    Channel.ConfigureSwagger(options);
                    Wire.ByCode.ConfigureSwagger(options);
                    Wire.NamedFlags.ConfigureSwagger(options);
                })
                .AddOpenApi(options =>
                {
                    Falling.ConfigureOpenApi(options);
                    Channel.ConfigureOpenApi(options);
                    Wire.ByCode.ConfigureOpenApi(options);
                    Wire.NamedFlags.ConfigureOpenApi(options);
                }),
            app => app.MapGet("/minimal/{level}", (Falling level) => level.Name),
            ["/mvc/high", "/mvc/5", "/mvc/lost", "/minimal/High", "/minimal/high", "/swagger/v1/swagger.json", "/openapi/v1.json"]);
    }

    public static void Serialise<T>(Probe probe) where T : notnull
    {
        var items = (IReadOnlyList<T>)typeof(T).GetProperty("Items")!.GetValue(null)!;
        var keyed = items.ToDictionary(item => item);
        probe.Note($"json {typeof(T)}", () => JsonSerializer.Serialize(keyed));
        probe.Note($"newtonsoft writes {typeof(T)}", () => JsonConvert.SerializeObject(keyed));
        probe.Note($"newtonsoft reads {typeof(T)}", () => JsonSerializer.Serialize(JsonConvert.DeserializeObject<Dictionary<T, T>>(JsonSerializer.Serialize(keyed))));
        if (typeof(T).GetNestedType("MessagePackFormatter", System.Reflection.BindingFlags.NonPublic) is not null)
            probe.Note($"messagepack {typeof(T)}", () => JsonSerializer.Serialize(MessagePackSerializer.Deserialize<Dictionary<T, T>>(MessagePackSerializer.Serialize(keyed))));
    }

    static void Store(Probe probe)
    {
        SqlMapper.AddTypeHandler(new Size.DapperValueHandler());
        SqlMapper.AddTypeHandler(new Status.DapperNameHandler());
        SqlMapper.AddTypeHandler(new Permission.DapperValueHandler());
        SqlMapper.AddTypeHandler(new Feature.DapperValueHandler());
        using var connection = Probe.Database();
        var row = new Settings { Size = Size.Small, Status = Status.Paid, May = Permission.Top, Features = Feature.Export };
        probe.Note("dapper writes", () => connection.ExecuteScalar("SELECT json_array(@Size, @Status, @May, @Features)", row));
        probe.Note("dapper reads", () => row == connection.QuerySingle<Settings>("SELECT @Size Size, @Status Status, @May May, @Features Features", row));
        probe.Note("dapper null", () => new Settings() == connection.QuerySingle<Settings>("SELECT @Size Size, @Status Status", new Settings()));
    }

    static void Query(Probe probe, string title, Func<DbConnection, Rows> open)
    {
        using var connection = Probe.Database();
        using var store = open(connection);
        store.Database.EnsureCreated();
        var rows = Enumerable.Range(1, 24).Select(id => new Row(
            id,
            Rising.Items[id % 3],
            Rising.Items.ElementAtOrDefault(id % 4),
            Falling.Items[id % 3],
            Falling.Items.ElementAtOrDefault(id % 4),
            Valued.Items[id % 3],
            Worded.Items[id % 3],
            Opened.Items.ElementAtOrDefault(id % 4) ?? (Opened)7,
            Days.FromValue(id % 8))).ToList();
        store.AddRange(rows);
        store.SaveChanges();

        void Ask(string query, Func<IQueryable<Row>, IQueryable<int>> ask)
        {
            probe.Note($"ef {title} {query}", () => string.Join(',', ask(store.Set<Row>().OrderBy(row => row.Id))));
            probe.Note($"memory {title} {query}", () => string.Join(',', ask(rows.AsQueryable())));
        }

        void Where(Expression<Func<Row, bool>> test, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(test))] string text = "") =>
            Ask(text["row => ".Length..], all => all.Where(test).Select(row => row.Id));

        var (mid, rising, none, days) = (Falling.Mid, Rising.Mid, (Rising?)null, Days.Mon | Days.Wed);
        Where(row => row.Falling == Falling.Mid);
        Where(row => row.Rising < Rising.High);
        Where(row => row.Rising >= rising);
        Where(row => row.Rising >= none);
        Where(row => row.MaybeRising < Rising.High);
        Where(row => !(row.MaybeRising >= rising));
        Where(row => row.Falling < Falling.High);
        Where(row => row.Falling >= mid);
        Where(row => mid > row.MaybeFalling);
        Where(row => row.Falling <= row.MaybeFalling);
        Where(row => row.Falling.CompareTo(Falling.Mid) > 0);
        Where(row => row.Valued >= Valued.Mid);
        Where(row => row.Worded > Worded.Low);
        Where(row => row.Opened < Opened.Mid);
        Where(row => (int)row.Falling > 4);
        Where(row => (string)row.Worded == "a");
        Where(row => row.Days.Has(Days.Tue));
        Where(row => row.Days.Has(days));
        Where(row => row.Days.HasAny(days));
        Where(row => (row.Days & Days.Wed) != Days.None);
        Where(row => ~row.Days == Days.Mon);
        Ask("OrderBy Rising", all => all.OrderBy(row => row.Rising).ThenBy(row => row.Id).Select(row => row.Id));
        Ask("OrderBy Falling", all => all.OrderByDescending(row => row.MaybeFalling).ThenBy(row => row.Worded).ThenBy(row => row.Id).Select(row => row.Id));
        Ask("OrderBy projected", all => all.Select(row => new { row.Id, Key = row.Falling }).OrderBy(each => each.Key).ThenBy(each => each.Id).Select(each => each.Id));
        Ask("Max", all => all.Where(row => row.Falling == all.Max(each => each.Falling)).Select(row => row.Id));
    }
}

record Settings
{
    public Size? Size { get; set; }
    public Status? Status { get; set; }
    public Permission? May { get; set; }
    public Feature? Features { get; set; }
}

record Row(int Id, Rising Rising, Rising? MaybeRising, Falling Falling, Falling? MaybeFalling, Valued Valued, Worded Worded, Opened Opened, Days Days);

abstract class Rows(DbConnection connection, bool intercepts) : DbContext
{
    protected override void OnModelCreating(ModelBuilder builder) => builder.Entity<Row>();

    protected override void OnConfiguring(DbContextOptionsBuilder options)
    {
        options.UseSqlite(connection);
        if (intercepts)
        {
            options.AddInterceptors(
                Rising.QueryInterceptor.Instance,
                Falling.QueryInterceptor.Instance,
                Valued.QueryInterceptor.Instance,
                Worded.QueryInterceptor.Instance,
                Opened.QueryInterceptor.Instance,
                Days.QueryInterceptor.Instance);
        }
    }
}

class ByValue(DbConnection connection, bool intercepts) : Rows(connection, intercepts)
{
    protected override void ConfigureConventions(ModelConfigurationBuilder builder)
    {
        builder.Properties<Rising>().HaveConversion<Rising.ValueConverter>();
        builder.Properties<Falling>().HaveConversion<Falling.ValueConverter>();
        builder.Properties<Valued>().HaveConversion<Valued.ValueConverter>();
        builder.Properties<Worded>().HaveConversion<Worded.ValueConverter>();
        builder.Properties<Opened>().HaveConversion<Opened.ValueConverter>();
        builder.Properties<Days>().HaveConversion<Days.ValueConverter>();
    }
}

class ByName(DbConnection connection, bool intercepts) : Rows(connection, intercepts)
{
    protected override void ConfigureConventions(ModelConfigurationBuilder builder)
    {
        builder.Properties<Rising>().HaveConversion<Rising.NameConverter>();
        builder.Properties<Falling>().HaveConversion<Falling.NameConverter>();
        builder.Properties<Valued>().HaveConversion<Valued.NameConverter>();
        builder.Properties<Worded>().HaveConversion<Worded.NameConverter>();
        builder.Properties<Opened>().HaveConversion<Opened.ValueConverter>();
        builder.Properties<Days>().HaveConversion<Days.NameConverter>();
    }
}

record Body(Falling Level, Channel Channel, Wire.ByCode Code, Wire.NamedFlags Flags);

[ApiController]
class ThingsController : ControllerBase
{
    [HttpGet("/mvc/{level}")]
    public string Get(Falling level) => level.Name;

    [HttpPost("/mvc")]
    public Body Post(Body body) => body;
}
