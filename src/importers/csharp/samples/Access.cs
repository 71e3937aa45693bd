using System;

[Flags]
enum Access { None = 0, Read = 1, Write = 2, Delete = 4, Admin = 8, Edit = Read | Write }

enum Role { Guest, Editor, Owner }

static class AccessRules
{
    public static bool CanEdit(this Access access) =>
        access.HasFlag(Access.Edit) || (access & Access.Admin) != 0;

    public static bool Allows(this Access access, Access wanted) =>
        (access & wanted) == wanted && access != Access.None;

    public static bool IsHarmless(this Access access) =>
        (access & (Access.Write | Access.Delete)) == Access.None;

    public static Access Locked(this Access access, bool keepsAdmin)
    {
        var left = access & ~Access.Write;
        if (!keepsAdmin) left &= ~(Access.Admin | Access.Delete);
        return left ^ Access.Read;
    }

    public static string Letters(this Access access) => access switch
    {
        Access.None => "none",
        Access.Read | Access.Delete => "odd",
        _ => (access.HasFlag(Access.Read) ? "r" : "-") + (!access.HasFlag(Access.Write) ? "-" : "w"),
    };

    public static Access Of(bool reads, bool writes) =>
        (reads ? Access.Read : 0) | (writes ? Access.Write : Access.None);
}

static class RoleRules
{
    public static Access Grants(this Role role, Access extra) =>
        (role == Role.Owner ? Access.Edit | Access.Delete : Access.Read) | extra;

    public static bool MayEdit(this Role role, Access extra) => role.Grants(extra).CanEdit();
}
