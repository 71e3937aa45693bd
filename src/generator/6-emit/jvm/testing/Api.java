import java.util.EnumSet;
import java.util.List;
import odd.in.int_.Clash;
import odd.in.int_.Swapped;
import shop.orders.Permission;
import shop.orders.PermissionSet;
import shop.orders.Size;
import shop.orders.Status;

/** Uses the generated enums as a program would. Api.kt gives the same answers. */
final class Api {
    private Api() {}

    static List<Object> answers() {
        PermissionSet edit = PermissionSet.of(EnumSet.of(Permission.READ, Permission.WRITE));
        return List.of(
            Size.fromValue(-2), Size.tryFromValue(42).isEmpty(), Size.BIG, Size.fromCode("L"),
            Size.allByFragile(true), Size.fromWeight(250), Size.parse("big"), Size.SMALL.opposite(),
            Size.SMALL.permission(), Size.SMALL.getLabel(), Size.LARGE.price(),
            Status.PENDING.next(), Status.parse("Awaiting payment"), Status.SHIPPED.isFinal(),
            edit.equals(PermissionSet.EDIT), edit.with(Permission.TOP).value(), edit.without(Permission.READ),
            edit.intersect(PermissionSet.ALL), edit.contains(Permission.TOP), edit.containsAll(PermissionSet.ALL),
            edit.containsAny(PermissionSet.ALL), PermissionSet.tryFromValue(8).isEmpty(),
            wire.OpenFlagsSet.fromValue(9).value(),
            Clash.fromIt("A"), Clash.allByMember(1), Clash.fromClass(1), Clash.ORDINAL.when(),
            Clash.NAME.clashHashCode(), Clash.DOLLAR.displayName(), List.of(Clash.values()).subList(5, 9),
            Swapped.parse("B"), wide.Wide.A.f299());
    }
}
