package org.aftershock.formats.reader;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The meaning of a table's column, such as time or magnitude, with its usual headings in order of preference. */
public enum Role {
    ID("eventid id evid eqid publicid eventpublicid unid idevent cuspid quakeid earthquakeid eventno"),
    TIME("time origintime datetime timestring eventtime origindatetime dateandtime timestamp isotime otime ot"
            + " origin datetimeorigin timeorigin epoch epochtime unixtime decimalyear decyear datenum hhmmss hhmmssss"
            + " hrmnsec hora zeit heure 時刻 地震の発生時刻 発生時刻 日時"),
    DATE("date origindate eventdate yyyymmdd yyymmdd fecha datum 日付 地震の発生日 発生日"),
    YEAR("year yr yyyy yy 年"),
    MONTH("month mo mon mm 月"),
    DAY("day da dy dd 日"),
    DAY_OF_YEAR("dayofyear doy jday julianday"),
    HOUR("hour ho hr hh hours 時"),
    MINUTE("minute mi min mn minutes 分"),
    SECOND("second se sec ss sc seconds secs 秒"),
    LATITUDE("latitude lat evla eventlatitude originlatitude latitud latitudine breite 緯度"),
    LONGITUDE("longitude lon long lng longtitude evlo eventlongitude originlongitude longitud longitudine länge 経度"),
    DEPTH("depth dep evdp eventdepth origindepth focaldepth profundidad profondeur profondità tiefe 深さ"),
    MAGNITUDE("mag magnitude prefmag preferredmagnitude eventmagnitude magnitudevalue magvalue magnitud magnitudo"
            + " マグニチュード m mw mww mwc momentmagnitude mj mjma ml mlv ms mb md"),
    MAGNITUDE_TYPE("magtype magnitudetype mtype magtyp typemag magscale magnitudescale"),
    EVENT_TYPE("eventtype etype evtype type et"),
    STATUS("status evaluationstatus"),
    UPDATED("updated lastupdate lastupdated modificationtime updatetime modified");

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<String> names;

    Role(String names) {
        this.names = List.of(names.split(" ", -1));
    }

    /** A name in lower case, with only its letters and digits. */
    public static String plain(String name) {
        StringBuilder plain = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(plain::appendCodePoint);
        return plain.toString();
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
