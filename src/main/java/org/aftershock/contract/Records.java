package org.aftershock.contract;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes records apart and puts them together, for the code that reads settings and stores tables. */
public final class Records {
    /** Reflection finds these anew at each call, which would be most of the cost of a table's row. */
    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return List.of(type.getRecordComponents());
        }
    };

    private Records() {}

    public static List<RecordComponent> components(Class<?> type) {
        return COMPONENTS.get(type);
    }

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
            Constructor<R> constructor = type.getDeclaredConstructor(
                    components(type).stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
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
        List<RecordComponent> components = components(type);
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
