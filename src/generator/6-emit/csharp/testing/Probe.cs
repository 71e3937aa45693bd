// What the scenarios share. Each notes what it observed under a key, and the test judges.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Net.Http;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Threading.Tasks;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

class Probe
{
    readonly Dictionary<string, object?> _seen = [];

    public static async Task<string> ObserveAll()
    {
        var all = new Dictionary<string, object>();
        foreach (var type in typeof(Probe).Assembly.GetTypes().Where(type => type.Name == "Scenario"))
        {
            var probe = new Probe();
            await (Task)type.GetMethod("Run")!.Invoke(null, [probe])!;
            all[type.Namespace!] = probe._seen;
        }

        return JsonSerializer.Serialize(all);
    }

    public static SqliteConnection Database()
    {
        var connection = new SqliteConnection("Data Source=:memory:");
        connection.Open();
        return connection;
    }

    public static T Configured<T>(string key, string text) =>
        new ConfigurationBuilder().AddInMemoryCollection([new(key, text)]).Build().Get<T>()!;

    public void Note(string key, Func<object?> observe)
    {
        try
        {
            _seen.Add(key, observe() is { } seen ? seen as JsonNode ?? (object)seen.ToString()! : null);
        }
        catch (Exception error)
        {
            _seen.Add(key, $"throws {error.GetType().Name}: {error.Message}");
        }
    }

    // Serves one controller on loopback, and notes the answer to each path.
    public async Task Serve<TController>(
        string title, Action<IMvcBuilder> configure, Action<WebApplication> map, IEnumerable<string> paths)
    {
        var builder = WebApplication.CreateBuilder();
        builder.Logging.ClearProviders().AddConsole(o => o.LogToStandardErrorThreshold = LogLevel.Trace).SetMinimumLevel(LogLevel.Error);
        configure(builder.Services.AddEndpointsApiExplorer().AddControllers().ConfigureApplicationPartManager(
            parts => parts.FeatureProviders.Add(new Only(typeof(TController)))));
        await using var app = builder.Build();
        app.MapControllers();
        app.MapSwagger();
        app.MapOpenApi();
        map(app);
        app.Urls.Add("http://127.0.0.1:0");
        await app.StartAsync();
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new(app.Urls.Single()) };
        foreach (var path in paths)
        {
            var response = await client.GetAsync(path);
            var text = await response.Content.ReadAsStringAsync();
            Note($"{title} {path}", () =>
                !response.IsSuccessStatusCode ? $"status {(int)response.StatusCode}" : path.EndsWith(".json") ? JsonNode.Parse(text) : text);
        }
    }

    class Only(System.Type controller) : ControllerFeatureProvider
    {
        protected override bool IsController(TypeInfo type) => type == controller;
    }
}
