import java.lang.reflect.*;
import java.net.*;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;

/** Prints the members, fields and methods of every enum among the compiled classes in a folder. */
public class Oracle {
    public static void main(String[] args) throws Exception {
        Path folder = Path.of(args[0]);
        ClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
        List<String> found = new ArrayList<>();
        for (Path path : Files.walk(folder).filter(each -> each.toString().endsWith(".class")).toList()) {
            String name = folder.relativize(path).toString().replaceAll("\\.class$", "").replaceAll("[/\\\\]", ".");
            Class<?> type = loader.loadClass(name);
            if (!type.isEnum()) continue;
            try {
                Class.forName(name, true, loader);
            } catch (LinkageError error) {
                continue;
            }
            List<String> members = new ArrayList<>();
            for (Object member : type.getEnumConstants()) members.add(describe(type, (Enum<?>) member));
            String file = name.replaceAll("\\$.*", "").replace('.', '/') + ".java";
            found.add("{\"file\":" + plain(file) + ",\"name\":" + plain(type.getSimpleName()) + ",\"members\":" + members + ",\"methods\":" + new Calls(type).describe() + "}");
        }
        System.out.println(found);
    }

    static String describe(Class<?> type, Enum<?> member) throws Exception {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Field field : type.getDeclaredFields()) {
            field.setAccessible(true);
            if (!Modifier.isStatic(field.getModifiers())) fields.put(field.getName(), plain(field.get(member)));
        }
        for (Method method : type.getDeclaredMethods()) {
            if (Modifier.isStatic(method.getModifiers()) || method.getParameterCount() > 0) continue;
            if (method.getReturnType() == void.class) continue;
            method.setAccessible(true);
            try {
                fields.putIfAbsent(method.getName(), plain(method.invoke(member)));
            } catch (InvocationTargetException error) {
                fields.putIfAbsent(method.getName(), plain("throws"));
            }
        }
        String pairs = fields.entrySet().stream().map(each -> plain(each.getKey()) + ":" + each.getValue()).collect(Collectors.joining(","));
        return "{\"name\":" + plain(member.name()) + ",\"fields\":{" + pairs + "}}";
    }

    static String plain(Object value) {
        if (value == null || value instanceof Boolean) return String.valueOf(value);
        if (value instanceof Float real) return "{\"single\":\"" + real + "\"}";
        if (value instanceof Double real) return "{\"real\":\"" + real + "\"}";
        if (value instanceof Number whole) return "{\"integer\":\"" + whole + "\"}";
        if (value instanceof Enum<?> member) return "{\"member\":" + plain(member.name()) + "}";
        if (value instanceof Collection<?> items) return plain(items.toArray());
        if (value.getClass().isArray())
            return IntStream.range(0, Array.getLength(value)).mapToObj(index -> plain(Array.get(value, index))).toList().toString();
        if (!(value instanceof CharSequence || value instanceof Character)) return "{\"object\":true}";
        return value.toString().chars().mapToObj(unit -> String.format("\\u%04x", unit)).collect(Collectors.joining("", "\"", "\""));
    }
}
