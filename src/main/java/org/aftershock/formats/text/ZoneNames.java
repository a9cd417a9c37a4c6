package org.aftershock.formats.text;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The abbreviations of time zones that catalogs use, in lower case. Some stand for more than one zone. */
public final class ZoneNames {
    private static final Map<String, List<Double>> HOURS_EAST = Stream.of(
                    ("z 0,ut 0,utc 0,gmt 0,wet 0,cet 1,cest 2,eet 2,eest 3,msk 3,trt 3,irst 3.5,npt 5.75,wib 7,wita 8,hkt 8,sgt 8,pht 8,awst 8,"
                                    + "wit 9,jst 9,kst 9,acst 9.5,aest 10,aedt 11,nzst 12,nzdt 13,hst -10,akst -9,akdt -8,pdt -7,mdt -6,cdt -5,pet -5,cot -5,"
                                    + "edt -4,clt -4,clst -3,art -3,pst -8 8,mst -7 8,cst -6 8,est -5 10,ast -4 3,bst 1 6,ist 5.5 2 1")
                            .split(",", -1))
            .map(entry -> List.of(entry.split(" ", -1)))
            .collect(Collectors.toMap(
                    words -> words.get(0),
                    words -> words.stream().skip(1).map(Double::valueOf).toList()));

    private ZoneNames() {}

    /** None for an unknown name. */
    public static List<Double> hoursEast(String name) {
        return HOURS_EAST.getOrDefault(name, List.of());
    }

    /** The one meaning of a name whose solar time lies within two hours of nine in ten of these longitudes. */
    public static Optional<ZoneOffset> settledBy(String name, double[] longitudes) {
        List<Double> fitting = hoursEast(name).stream()
                .filter(hours -> hoursEast(name).size() == 1
                        || Arrays.stream(longitudes)
                                        .filter(east -> Math.abs(Math.IEEEremainder(east - 15 * hours, 360)) <= 30)
                                        .count()
                                > 0.9 * longitudes.length)
                .toList();
        return fitting.size() == 1
                ? Optional.of(ZoneOffset.ofTotalSeconds((int) (3600 * fitting.get(0))))
                : Optional.empty();
    }
}
