package org.aftershock.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Method;

/** One sentence of the paragraph on the method, with the works that it cites. */
public record MethodSentence(String text, List<Citation> citations) {
    public static MethodSentence of(String text, Citation... citations) {
        return new MethodSentence(text, List.of(citations));
    }

    /**
     * A sentence that ends by naming some methods with their settings.
     *
     * @param used the resolved job's keys for each, under the job's name for it
     */
    public static <T> MethodSentence listing(String opening, List<Method<T>> known, Map<String, Object> used) {
        List<Citation> citations = new ArrayList<>();
        StringJoiner text = new StringJoiner("; and by ", opening, ".");
        used.forEach((name, section) -> {
            Map<?, ?> keys = (Map<?, ?>) section;
            String kind = Objects.toString(keys.get("method"), name);
            Optional<Method<T>> method =
                    known.stream().filter(each -> each.name().equals(kind)).findFirst();
            method.ifPresent(found -> citations.addAll(found.citations()));
            String settings = keys.entrySet().stream()
                    .filter(key -> !key.getKey().equals("method"))
                    .filter(key -> !(key.getValue() == null
                            || key.getValue() instanceof List
                            || key.getValue() instanceof Map))
                    .map(key -> setting(key.getKey().toString(), key.getValue()))
                    .collect(Collectors.joining(", "));
            text.add(method.map(Method::phrase).orElse("the method " + kind)
                    + (settings.isEmpty() ? "" : " (" + settings + ")"));
        });
        return new MethodSentence(text.toString(), citations);
    }

    /** A key and its value in words: {@code window_days: 10} is "window of 10 days". */
    private static String setting(String key, Object value) {
        String unit = key.matches(".*_(days|km|hours)") ? key.substring(key.lastIndexOf('_')) : "";
        String name = key.substring(0, key.length() - unit.length())
                .replace('_', ' ')
                .replaceFirst("^min ", "least ")
                .replaceFirst("^max ", "greatest ")
                .replaceFirst("^log10 (.*)", "the logarithm of the $1");
        if (value instanceof Boolean on) {
            return (on ? "with " : "without ") + name;
        }
        return value instanceof Number
                ? name
                        + (unit.isEmpty() ? " = " : " of ")
                        + new BigDecimal(value.toString(), MathContext.DECIMAL32)
                                .stripTrailingZeros()
                                .toPlainString()
                        + unit.replace('_', ' ')
                : value.equals("auto") ? name + " found from the data" : name + ": " + value;
    }
}
