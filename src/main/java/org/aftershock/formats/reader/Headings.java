package org.aftershock.formats.reader;

import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** The words that name each {@link Role}, from {@code headings.txt}. */
final class Headings {
    private static final Map<String, List<String>> ALL = new HashMap<>();
    private static final Set<String> NOT_ENGLISH = new HashSet<>();

    static {
        URL file = Objects.requireNonNull(Headings.class.getResource("/org/aftershock/formats/headings.txt"));
        String text = Uncheck.get(() -> IOUtils.toString(file, StandardCharsets.UTF_8));
        text.lines().filter(line -> !line.startsWith("#")).forEach(line -> {
            String[] sides = line.split(": ", 2);
            ALL.put(sides[0], words(sides[1]));
            NOT_ENGLISH.addAll(words(sides[1].replaceFirst("^[^|]*", "")));
        });
    }

    private Headings() {}

    static List<String> of(String role) {
        return Objects.requireNonNull(ALL.get(role));
    }

    static boolean isNotEnglish(String plain) {
        return NOT_ENGLISH.contains(plain);
    }

    /** In lower case, without accents, and with only its letters and digits. */
    static String plain(String name) {
        StringBuilder plain = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace('ı', 'i')
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(plain::appendCodePoint);
        return plain.toString();
    }

    private static List<String> words(String line) {
        return Stream.of(line.split(" ", -1))
                .map(Headings::plain)
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
