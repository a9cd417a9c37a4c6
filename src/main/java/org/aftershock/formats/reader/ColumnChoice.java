package org.aftershock.formats.reader;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.aftershock.contract.FreeForm;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table as the user named them in the settings.
 *
 * @param inOrder a name for every column in turn, or none
 * @param byRole for some roles, the heading of their column or its number from 1
 */
public record ColumnChoice(List<String> inOrder, Map<Role, String> byRole) implements FreeForm {
    private static final Set<String> SKIPS = Set.of("skip", "");

    public static ColumnChoice from(Object plain) {
        if (plain instanceof Map<?, ?> map) {
            Map<Role, String> byRole = new EnumMap<>(Role.class);
            map.forEach((role, column) -> byRole.put(
                    role(role), column instanceof Double number ? "" + number.intValue() : String.valueOf(column)));
            return new ColumnChoice(List.of(), byRole);
        }
        List<?> names = plain instanceof List<?> list
                ? list
                : List.of(String.valueOf(plain).split(",", -1));
        List<String> inOrder = names.stream()
                .map(name -> SKIPS.contains(Role.plain(String.valueOf(name)))
                        ? "skip"
                        : role(name).key())
                .toList();
        return new ColumnChoice(inOrder, Map.of());
    }

    @Override
    public Object plain() {
        Map<String, String> map = new LinkedHashMap<>();
        byRole.forEach((role, column) -> map.put(role.key(), column));
        return inOrder.isEmpty() ? map : inOrder;
    }

    private static Role role(@Nullable Object name) {
        return Role.named(String.valueOf(name))
                .orElseThrow(() -> new IllegalArgumentException(
                        "must be a list such as [time, latitude, longitude, skip, magnitude] or a map such as"
                                + " {magnitude: ML}; '" + name + "' is none of "
                                + Arrays.stream(Role.values()).map(Role::key).collect(Collectors.joining(", "))));
    }
}
