package org.aftershock.formats.reader;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The meaning of a table's column, such as time or magnitude, with its usual headings in order of preference. */
public enum Role {
    ID,
    TIME,
    DATE,
    YEAR,
    MONTH,
    DAY,
    DAY_OF_YEAR,
    HOUR,
    MINUTE,
    SECOND,
    LATITUDE,
    LONGITUDE,
    DEPTH,
    MAGNITUDE,
    MAGNITUDE_TYPE,
    EVENT_TYPE,
    STATUS,
    UPDATED,
    // The parts of a focal mechanism.
    STRIKE,
    DIP,
    RAKE,
    T_AZIMUTH,
    T_PLUNGE,
    B_PLUNGE,
    P_AZIMUTH,
    P_PLUNGE,
    MRR,
    MTT,
    MPP,
    MRT,
    MRP,
    MTP,
    MXX,
    MYY,
    MZZ,
    MXY,
    MXZ,
    MYZ,
    FAULTING;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<String> names = Headings.of(key());

    /** A name in lower case and without accents, with only its letters and digits. */
    public static String plain(String name) {
        return Headings.plain(name);
    }

    /** Whether a plain name is a known heading of another language than English. */
    public static boolean isNotEnglish(String plainName) {
        return Headings.isNotEnglish(plainName);
    }

    public static Optional<Role> named(String name) {
        String plain = plain(name);
        return Arrays.stream(values()).filter(role -> role.rank(plain) >= 0).findFirst();
    }

    /** The place of a plain name in this role's list, or −1. */
    public int rank(String plainName) {
        return names.indexOf(plainName);
    }

    /** Whether one of this role's names occurs anywhere in a plain text. */
    public boolean occursIn(String plainText) {
        return names.stream().anyMatch(plainText::contains);
    }

    /** The word for this role in {@code catalog.columns}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
