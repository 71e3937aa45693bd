// @filename: OrderStatus.cs
namespace Shop;

/// <summary>Where an order stands.</summary>
public enum OrderStatus
{
    Pending = 1,
    Paid = 2,
    Shipped = 3,
    Cancelled = 4,
}
// @filename: Orders.cs
using System;

namespace Shop;

public static class OrderStatusExtensions
{
    public static string Label(this OrderStatus status) => status switch
    {
        OrderStatus.Pending => "Awaiting payment",
        OrderStatus.Paid => "Being packed",
        OrderStatus.Shipped => "On its way",
        OrderStatus.Cancelled => "Cancelled",
        _ => throw new ArgumentOutOfRangeException(nameof(status)),
    };

    public static bool CanCancel(this OrderStatus status) =>
        status is OrderStatus.Pending or OrderStatus.Paid;
}

public sealed class Order(int number)
{
    public OrderStatus Status { get; private set; } = OrderStatus.Pending;

    public void Cancel()
    {
        if (!Status.CanCancel())
            throw new InvalidOperationException($"Order {number}: {Status.Label()}");
        Status = OrderStatus.Cancelled;
    }
}
