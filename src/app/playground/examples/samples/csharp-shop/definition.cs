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

public static class Tracking
{
    public static string Describe(int order, OrderStatus status) =>
        status.CanCancel()
            ? $"Order {order}: {status.Label()}. You can still cancel."
            : $"Order {order}: {status.Label()}.";
}
