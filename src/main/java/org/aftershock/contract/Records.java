package org.aftershock.contract;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes records apart and puts them together, for the code that reads settings and stores tables. */
public final class Records {
    private Records() {}

    public static @Nullable Object get(Object record, RecordComponent component) {
        try {
            var accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    /** Calls the canonical constructor, and lets through what it throws. */
    public static <R> R make(Class<R> type, @Nullable Object[] values) {
        try {
            Constructor<R> constructor = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    /** A copy of a record with one component changed. */
    public static <R extends Record> R with(R record, String component, @Nullable Object value) {
        @SuppressWarnings("unchecked")
        Class<R> type = (Class<R>) record.getClass();
        List<RecordComponent> components = List.of(type.getRecordComponents());
        @Nullable
        Object[] values = components.stream().map(each -> get(record, each)).toArray();
        values[Lists.map(components, RecordComponent::getName).indexOf(component)] = value;
        return make(type, values);
    }

    /** The type's {@code DEFAULTS}, if it declares them. */
    public static <R> @Nullable R defaults(Class<R> type) {
        try {
            var field = type.getField("DEFAULTS");
            field.setAccessible(true);
            return type.cast(field.get(null));
        } catch (NoSuchFieldException e) {
            return null;
        } catch (IllegalAccessException e) {
            throw unwrapped(e);
        }
    }

    /** Calls the {@code from} factory of a {@link FreeForm} type. */
    public static Object from(Class<?> type, Object plain) {
        try {
            var factory = type.getMethod("from", Object.class);
            factory.setAccessible(true);
            return factory.invoke(null, plain);
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    private static RuntimeException unwrapped(ReflectiveOperationException e) {
        return e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
}
