// A minimal API over EF Core and SQLite. It prints its address, and stops when its input closes.
// With the argument `observe`, it prints what the frameworks do instead.
using System;
using System.Linq;
using Microsoft.AspNetCore.Builder;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Shop.Orders;

if (args is ["observe"])
{
    Console.WriteLine(await Probe.ObserveAll());
    return;
}

using var connection = new SqliteConnection("Data Source=:memory:");
connection.Open();

var builder = WebApplication.CreateSlimBuilder();
builder.Logging.ClearProviders();
builder.Services.AddDbContext<Store>(options => options.UseSqlite(connection));
builder.Services.ConfigureHttpJsonOptions(options =>
    options.SerializerOptions.TypeInfoResolverChain.Add(new System.Text.Json.Serialization.Metadata.DefaultJsonTypeInfoResolver()));
var app = builder.Build();

app.MapGet("/echo/{status}", (Status status, Permission? may) => new { status, may });
app.MapPost("/orders", (Order order, Store store) =>
{
    store.Database.EnsureCreated();
    store.Add(order);
    return store.SaveChanges();
});
app.MapGet("/orders/{size}", (Size size, Store store) =>
    store.Orders.Where(order => order.Size == size && order.Status != Status.Pending).ToList());
app.MapGet("/columns", (Store store) =>
    store.Database.SqlQuery<string>($"SELECT json_array(Size, Status, May, Features, Channel, Big, Level) FROM Orders ORDER BY Id").ToList());

app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();
Console.WriteLine(app.Urls.Single());
await Console.In.ReadToEndAsync();
await app.StopAsync();

record Order(int Id, Size Size, Status Status, Permission May, Feature Features, Channel? Channel, Wire.Big Big, Wire.OpenLevel Level);

class Store(DbContextOptions<Store> options) : DbContext(options)
{
    public DbSet<Order> Orders => Set<Order>();

    protected override void ConfigureConventions(ModelConfigurationBuilder builder)
    {
        builder.Properties<Size>().HaveConversion<Size.ValueConverter>();
        builder.Properties<Status>().HaveConversion<Status.NameConverter>();
        builder.Properties<Permission>().HaveConversion<Permission.ValueConverter>();
        builder.Properties<Feature>().HaveConversion<Feature.ValueConverter>();
        builder.Properties<Channel>().HaveConversion<Channel.ValueConverter>();
        builder.Properties<Wire.Big>().HaveConversion<Wire.Big.ValueConverter>();
        builder.Properties<Wire.OpenLevel>().HaveConversion<Wire.OpenLevel.ValueConverter>();
    }
}
