package org.aftershock.formats.text;

/** Which comes first in a date such as 03/04/2020. */
public enum DateOrder {
    AUTO,
    DAY_FIRST,
    MONTH_FIRST
}
