import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Answers requests of an operation, a class and an input. It serves the classes of both languages. */
public final class Driver {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Driver() {}

    public static void main(String[] args) throws Exception {
        List<Object> answers = new ArrayList<>();
        for (String[] request : MAPPER.readValue(new File(args[0]), String[][].class)) {
            try {
                answers.add(answer(request[0], Class.forName(request[1]), request[2]));
            } catch (IOException refusal) {
                answers.add("refused");
            } catch (InvocationTargetException thrown) {
                if (!(thrown.getCause() instanceof IllegalArgumentException)) throw thrown;
                answers.add("refused");
            }
        }
        System.out.println(MAPPER.writeValueAsString(answers));
    }

    private static Object answer(String operation, Class<?> type, String input) throws Exception {
        return switch (operation) {
            case "json" -> shown(MAPPER.readValue(input, type));
            case "keys" -> MAPPER.readValue(input, MAPPER.getTypeFactory().constructMapType(Map.class, type, Integer.class));
            default -> shown(fromId(type, input));
        };
    }

    private static Object fromId(Class<?> type, String id) throws Exception {
        if (type.isRecord()) return type.getMethod("fromId", String.class).invoke(null, id);
        Object companion = type.getField("Companion").get(null);
        return companion.getClass().getMethod("fromId", String.class).invoke(companion, id);
    }

    private static Object shown(Object item) throws Exception {
        boolean hasId = Arrays.stream(item.getClass().getMethods()).anyMatch(each -> each.getName().equals("toId"));
        return hasId ? List.of(item, item.getClass().getMethod("toId").invoke(item)) : List.of(item);
    }
}
