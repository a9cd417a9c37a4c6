package org.aftershock.stage;

import java.util.List;
import org.aftershock.store.parquet.Written;

/** What a stage wrote, what the user should know, and one line about it for the terminal. */
public record StageResult(Written written, List<String> warnings, String summary) {}
