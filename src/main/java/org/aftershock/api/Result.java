package org.aftershock.api;

import java.util.List;
import org.aftershock.contract.Warning;
import org.aftershock.contract.Wording;

/** An analysis that has a page of figures. */
public interface Result {
    List<Warning> warnings();

    /** One self-contained page, whose warnings name their settings in the given way. */
    String html(Wording wording);

    default String html() {
        return html(Wording.JAVA);
    }
}
