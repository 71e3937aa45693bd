import odd.`in`.int.Clash
import odd.`in`.int.Swapped
import shop.orders.Permission
import shop.orders.PermissionSet
import shop.orders.Size
import shop.orders.Status

/** Uses the generated enums as a program would. Api.java gives the same answers. */
fun answers(): List<Any?> {
    val edit = PermissionSet.of(setOf(Permission.READ, Permission.WRITE))
    return listOf(
        Size.fromValue(-2), Size.fromValueOrNull(42) == null, Size.BIG, Size.fromCode("L"),
        Size.allByFragile(true), Size.fromWeight(250), Size.parse("big"), Size.SMALL.opposite,
        Size.SMALL.permission, Size.SMALL.label, Size.LARGE.price,
        Status.PENDING.next, Status.parse("Awaiting payment"), Status.SHIPPED.isFinal,
        edit == PermissionSet.EDIT, (edit + Permission.TOP).value, edit - Permission.READ,
        edit intersect PermissionSet.ALL, Permission.TOP in edit, edit.containsAll(PermissionSet.ALL),
        edit.containsAny(PermissionSet.ALL), PermissionSet.fromValueOrNull(8) == null,
        wire.OpenFlagsSet.fromValue(9).value,
        Clash.fromIt("A"), Clash.allByMember(1), Clash.fromClass(1), Clash.ORDINAL.`when`,
        Clash.NAME.clashHashCode, Clash.DOLLAR.displayName, Clash.entries.subList(5, 9),
        Swapped.parse("B"), wide.Wide.A.f299,
    )
}
