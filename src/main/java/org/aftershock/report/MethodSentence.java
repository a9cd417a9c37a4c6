package org.aftershock.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Method;

/** One sentence of the paragraph on the method, with the works that it cites. */
public record MethodSentence(String text, List<Citation> citations) {
    public static MethodSentence of(String text, Citation... citations) {
        return new MethodSentence(text, List.of(citations));
    }

    /** A sentence that ends by naming some methods with their settings. */
    public static <T> MethodSentence listing(String opening, List<Method<T>> known, List<Provenance.Choice> used) {
        List<Citation> citations = new ArrayList<>();
        StringJoiner text = new StringJoiner("; and by ", opening, ".");
        for (Provenance.Choice choice : used) {
            Optional<Method<T>> method = Lists.first(known, each -> each.name().equals(choice.method()));
            method.ifPresent(found -> citations.addAll(found.citations()));
            StringJoiner settings = new StringJoiner(", ", " (", ")").setEmptyValue("");
            choice.settings().forEach((key, value) -> settings.add(setting(key, value)));
            text.add(method.map(Method::phrase).orElse("the method " + choice.method()) + settings);
        }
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
