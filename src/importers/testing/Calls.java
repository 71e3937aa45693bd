import java.lang.reflect.*;
import java.util.*;
import java.util.stream.*;

/** Calls every method that an enum declares with many arguments, and describes what happens. */
class Calls {
    static final int MOST = 400;
    final Class<?> type;
    final Random random = new Random(1);
    final Set<Long> numbers = new LinkedHashSet<>(List.of(0L, 1L, -1L, 2L, 3L, 7L, 10L, 99L, -1000L, (long) Integer.MAX_VALUE, (long) Integer.MIN_VALUE, Long.MAX_VALUE, Long.MIN_VALUE));
    final Set<String> texts = new LinkedHashSet<>(Arrays.asList(null, "", " ", "x", "png", "two words"));

    /** The arguments lie on and beside what the members hold. */
    Calls(Class<?> type) throws Exception {
        this.type = type;
        for (Object member : type.getEnumConstants()) {
            note(((Enum<?>) member).name());
            for (Field field : type.getDeclaredFields()) {
                field.setAccessible(true);
                if (!Modifier.isStatic(field.getModifiers())) note(field.get(member));
            }
        }
        List<Long> held = List.copyOf(numbers);
        for (int count = 0; count < 20; count++) numbers.addAll(List.of(pick(held) | pick(held) | pick(held), random.nextLong() >> random.nextInt(64)));
    }

    void note(Object value) {
        if (value instanceof Number number) numbers.addAll(List.of(number.longValue(), number.longValue() + 1));
        if (value instanceof String || value instanceof Character) {
            String text = value.toString();
            texts.addAll(List.of(text, text.toUpperCase(Locale.ROOT), text.toLowerCase(Locale.ROOT), " " + text));
        }
    }

    <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** Those of the enum, of its members' own classes, and of Kotlin's companion. */
    List<String> describe() throws Exception {
        List<String> found = new ArrayList<>();
        Map<Class<?>, List<Object>> targets = new LinkedHashMap<>(Map.of(type, List.of((Object[]) type.getEnumConstants())));
        for (Object member : type.getEnumConstants()) targets.putIfAbsent(member.getClass(), List.of(member));
        for (Field field : type.getDeclaredFields())
            if (field.getName().equals("Companion") && field.trySetAccessible()) targets.put(field.getType(), List.of(field.get(null)));
        for (var entry : targets.entrySet())
            for (Method method : Stream.of(entry.getKey().getDeclaredMethods()).sorted(Comparator.comparing(Method::toString)).toList()) {
                boolean isMade = method.isSynthetic() || method.getName().matches("values|valueOf|getEntries");
                if (!isMade && !Modifier.isAbstract(method.getModifiers())) found.add(describe(method, entry.getValue()));
            }
        return found;
    }

    String describe(Method method, List<Object> targets) throws Exception {
        method.setAccessible(true);
        boolean isStatic = Modifier.isStatic(method.getModifiers());
        List<List<?>> choices = new ArrayList<>(List.of(isStatic ? Collections.singletonList(null) : targets));
        for (Type parameter : method.getGenericParameterTypes()) choices.add(valuesOf(parameter));
        double all = choices.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        int count = (int) Math.min(all, Math.max(MOST, choices.stream().mapToInt(List::size).max().orElse(0)));
        List<String> calls = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            List<Object> row = new ArrayList<>();
            int rest = index;
            for (List<?> each : choices) {
                row.add(count < all ? pick(each) : each.get(rest % each.size()));
                rest /= each.size();
            }
            List<Object> items = row.subList(1, row.size());
            String outcome;
            try {
                outcome = "\"result\":" + Oracle.plain(method.invoke(row.get(0), items.toArray()));
            } catch (InvocationTargetException error) {
                outcome = "\"error\":" + Oracle.plain(error.getCause().getClass().getSimpleName()) + ",\"message\":" + Oracle.plain(error.getCause().getMessage());
            }
            String member = row.get(0) instanceof Enum<?> each ? each.name() : null;
            calls.add("{\"member\":" + Oracle.plain(member) + ",\"items\":" + Oracle.plain(items) + "," + outcome + "}");
        }
        return "{\"name\":" + Oracle.plain(method.getName()) + ",\"arity\":" + method.getParameterCount() + ",\"calls\":" + calls + "}";
    }

    /** None for a type that has no twin in TypeScript. */
    List<?> valuesOf(Type wanted) {
        if (wanted == int.class) return numbers.stream().map(Long::intValue).distinct().toList();
        if (wanted == long.class) return List.copyOf(numbers);
        if (wanted == double.class) return List.of(0.0, -0.0, 0.5, -2.5, 0.1, 3.0, 1e7, 1.5e-4, -3e10, 1e30, Double.NaN, Double.POSITIVE_INFINITY);
        if (wanted == boolean.class) return List.of(true, false);
        if (wanted == char.class) return texts.stream().filter(each -> each != null && each.length() == 1).map(each -> each.charAt(0)).toList();
        if (wanted == String.class) return new ArrayList<>(texts);
        if (wanted instanceof Class<?> plain && plain.isEnum()) return List.of(plain.getEnumConstants());
        Class<?> raw = wanted instanceof ParameterizedType generic ? (Class<?>) generic.getRawType() : wanted instanceof Class<?> plain ? plain : Object.class;
        Type item = wanted instanceof ParameterizedType generic ? generic.getActualTypeArguments()[0] : raw.getComponentType();
        if (item instanceof WildcardType wild) item = wild.getUpperBounds()[0];
        if (!(item instanceof Class<?> element) || !element.isEnum()) return List.of();
        return IntStream.range(0, 40).mapToObj(index -> collectionOf(raw, element, index % 5)).toList();
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    Object collectionOf(Class<?> raw, Class element, int size) {
        List<Object> items = Stream.generate(() -> (Object) pick(List.of(element.getEnumConstants()))).limit(size).toList();
        if (raw.isArray()) return items.toArray((Object[]) Array.newInstance(element, 0));
        if (!Set.class.isAssignableFrom(raw)) return items;
        Set set = EnumSet.noneOf(element);
        set.addAll(items);
        return set;
    }
}
