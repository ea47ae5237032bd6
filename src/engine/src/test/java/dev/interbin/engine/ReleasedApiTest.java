package dev.interbin.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program written against a release keeps compiling and running. The listing only ever grows. */
class ReleasedApiTest {
    @Test
    void everythingThatWasReleasedIsStillThere() throws Exception {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/released-api.txt"));
        List<String> present = new ArrayList<>();
        for (String line : released) {
            if (line.startsWith("type ")) {
                present.addAll(describe(Class.forName(line.substring("type ".length()))));
            }
        }
        assertThat(released).hasSizeGreaterThan(100);
        assertThat(present).containsAll(released);
        // A new abstract method would break a user's class that implements the interface.
        assertThat(released)
                .containsAll(present.stream()
                        .filter(line -> line.contains("abstract "))
                        .toList());
    }

    private static List<String> describe(Class<?> type) {
        return Stream.of(
                        Stream.of("type " + type.getName(), type.toGenericString()),
                        Arrays.stream(type.getGenericInterfaces())
                                .map(Type::getTypeName)
                                .map(name -> type.getName() + " implements " + name),
                        Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
                        Arrays.stream(type.getDeclaredFields())
                                .filter(field -> Modifier.isPublic(field.getModifiers()))
                                .map(Field::toGenericString),
                        Arrays.stream(type.getDeclaredMethods())
                                .filter(method -> Modifier.isPublic(method.getModifiers()))
                                .map(method -> method.toGenericString())
                                .sorted())
                .flatMap(lines -> lines)
                .toList();
    }
}
