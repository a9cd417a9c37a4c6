package org.aftershock.formats.reader;

import java.time.ZoneId;
import org.aftershock.formats.text.DateOrder;
import org.aftershock.formats.text.TimeFormat;
import org.jspecify.annotations.Nullable;

/** The user's settings that bear on how a table is read. The zone is null unless the user named one. */
public record ReadingRules(
        @Nullable ColumnChoice columns, @Nullable ZoneId zone, DateOrder dateOrder, TimeFormat timeFormat) {}
