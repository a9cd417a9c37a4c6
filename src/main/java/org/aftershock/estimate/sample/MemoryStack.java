package org.aftershock.estimate.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aftershock.catalog.Texts;

/** A stack held in arrays, for one sequence, a surrogate catalog or a test. */
public final class MemoryStack implements Stack {
    private final List<Mainshock> mainshocks;
    private final int[] owners;
    private final double[] lagDays;
    private final double[] magnitudes;
    private final double[] weights;
    private final double[] counts;

    private record Mainshock(long key, Supplier<String> id, double magnitude, double followUpDays) {}

    private MemoryStack(Builder built) {
        mainshocks = List.copyOf(built.mainshocks);
        owners = built.owners.build().toArray();
        lagDays = built.lagDays.build().toArray();
        magnitudes = built.magnitudes.build().toArray();
        weights = built.weights.build().toArray();
        counts = new double[mainshocks.size()];
        for (int i = 0; i < owners.length; i++) {
            counts[owners[i]] += weights[i];
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public void forEachMainshock(MainshockVisitor visitor) {
        for (int i = 0; i < counts.length; i++) {
            Mainshock mainshock = mainshocks.get(i);
            visitor.visit(mainshock.key, mainshock.id, mainshock.magnitude, mainshock.followUpDays, counts[i]);
        }
    }

    @Override
    public void forEachAftershock(AftershockVisitor visitor) {
        for (int i = 0; i < owners.length; i++) {
            Mainshock mainshock = mainshocks.get(owners[i]);
            visitor.visit(mainshock.key, mainshock.magnitude, lagDays[i], magnitudes[i], weights[i]);
        }
    }

    /** Collects mainshocks and their aftershocks, and builds once. */
    public static final class Builder {
        private final List<Mainshock> mainshocks = new ArrayList<>();
        private final IntStream.Builder owners = IntStream.builder();
        private final DoubleStream.Builder lagDays = DoubleStream.builder();
        private final DoubleStream.Builder magnitudes = DoubleStream.builder();
        private final DoubleStream.Builder weights = DoubleStream.builder();

        private Builder() {}

        /** Adds a mainshock and gives the number by which its aftershocks name it. */
        public int mainshock(String id, double magnitude, double followUpDays) {
            return mainshock(Texts.hashOf(id), () -> id, magnitude, followUpDays);
        }

        /** The same for a caller that already has the hash of the id. */
        public int mainshock(long key, Supplier<String> id, double magnitude, double followUpDays) {
            mainshocks.add(new Mainshock(key, id, magnitude, followUpDays));
            return mainshocks.size() - 1;
        }

        public void aftershock(int mainshock, double lag, double magnitude, double weight) {
            if (!(lag > 0 && lag <= mainshocks.get(mainshock).followUpDays)) {
                throw new IllegalArgumentException("A lag of " + lag + " days is outside its mainshock's follow-up");
            }
            owners.add(mainshock);
            lagDays.add(lag);
            magnitudes.add(magnitude);
            weights.add(weight);
        }

        public MemoryStack build() {
            return new MemoryStack(this);
        }
    }
}
