package org.aftershock.contract;

import org.jspecify.annotations.Nullable;

/**
 * The code of every warning, and of each refusal that names a setting, with its text. In a text, {@code {days}} or {@code
 * {days:%.3g}} is a value, {@code {@etas}} names a setting, and {@code {@start=from}} advises a value for one.
 */
public enum Problem {
    // Forecasting a whole region.
    CATALOG_ENDS_BEFORE_START(
            "the catalog ends {days:%.3g} days before the forecast starts. That time is taken as quiet, so the forecast is too low if it was not"),
    FIT_SAW_THE_FUTURE(
            "the fit has seen events after the start of the forecast, which flatters it. For a test, run again with {@etas.end} at that start"),
    LARGER_EVENT_SINCE_FIT(
            "magnitudes end at M {largest}, by the events up to {@etas.end}, though an M {since} has come since. {@forecast.max_magnitude} allows larger ones"),
    CASCADES_DAMPED(
            "the model gives an event {ratio:%.2f} direct aftershocks within the forecast's length, so its cascades would not die out. Simulated events get at most {most}"),
    CATALOGS_STOPPED(
            "{stopped:%,d} of {catalogs:%,d} simulated catalogs were stopped at {events:%,d} events ({@forecast.max_events}), so the {affected} are too low"),

    /** Any warning that a run has recorded, which is plain text. */
    OF_A_RUN("{text}"),

    // Reading a catalog.

    /** A reader's guess, or a row that it rejected. */
    READING("{text}"),
    ROWS_LEFT_OUT("some rows are left out: {accounting}"),
    MIXED_MAGNITUDE_TYPES(
            "magnitude types are mixed ({types}); they are used as given, and scales that differ bend b and shift events between bins"),
    ZERO_MAGNITUDES(
            "{events:%,d} events have magnitude 0.00, which probably means none was measured; they are kept but left out of Mc and b, and {@min_magnitude} drops them"),
    LIKELY_DUPLICATES(
            "likely duplicates: {events:%,d}{magnitude: of M %s and up} within {seconds:plain} s, {km:plain} km and 0.5 magnitude units of another event, such as those at {first} and {second}."
                    + " Aftershocks do not explain that, since a lag ten times as long adds only {later:%,d}. They are kept, and will count as early aftershocks. If they come from several agencies, 'aftershock merge' makes one catalog of their files"),
    FEW_EVENTS_FOR_B("b rests on {events} events, which is too few to use"),
    COMPLETENESS_UNDER_CUT(
            "the completeness is given as {stated}, but the catalog has no event under {cut}, so {cut} is used"),
    LESS_COMPLETE_THAN_STATED(
            "the catalog is less complete than stated: it seems to miss events under {periods}. That lowers b and distorts the rates."
                    + " Use {@min_magnitude=magnitude} {@start=start}, or set {@catalog.completeness} to auto"),

    OUTAGES(
            "the catalog seems to have an outage, unless the area was truly quiet: {spans}. That time counts as observed, which lowers rates and steepens decays."
                    + " {@catalog.outages=setting} leaves it out of stacks, ETAS and recurrence rates"),
    LESS_COMPLETE_IN_PLACES(
            "the completeness does not hold in {percent:%.0f}% of the area that can be judged, such as near latitude {latitude:plain}, longitude {longitude:plain}."
                    + " Events are missed there, which lowers b and rates. Cut the catalog with {@region}, or use {@min_magnitude=magnitude} {@start=start}"),
    MAINSHOCKS_WHERE_INCOMPLETE(
            "{mainshocks:%,d} of the {all:%,d} mainshocks of {selection} from M {from:plain} lie where the catalog is less complete than the run takes it to be, such as near latitude {latitude:plain}, longitude {longitude:plain}."
                    + " Their aftershocks are undercounted. Cut the catalog with {@region}, or use {@min_magnitude=magnitude} {@start=start}"),
    GRID_TOO_FINE(
            "a grid of {nodes:%,.0f} nodes is too much work for {events:%,d} events. Raise {@spacing_degrees}, or lower {@radius_km}"),
    ZONES_OVERLAP("some polygons overlap, and what lies in two counts in the first: {pairs}"),

    // Merging.
    CLOCKS_UNLIKE_SOURCES(
            "{@catalog.merge.clocks} has a length of {clocks}, for {sources} sources. Give one zone for each, with UTC where the clock is right."),
    LOCAL_CLOCK(
            "the times in {later} are {hours:plain} h later than those of the same {pairs:%,d} large events in {earlier}, so one is on a local clock."
                    + " If {earlier} is in UTC, use {@catalog.merge.clocks=ahead}; if {later} is, {@catalog.merge.clocks=behind}. Where there is summer time, give the zone's name, such as Europe/Rome"),
    CHANGING_CLOCK(
            "the times in {second} differ by {hours:plain} h from those in {first} for {pairs:%,d} large events, and by {other:plain} h for others, so one is on a clock that changes."
                    + " For summer time, name each source's zone in {@catalog.merge.clocks}, as in UTC and Europe/Rome. If the clock changed once, split that source there. UTC for all merges them as they are"),
    SOURCE_IS_A_COPY("{source} holds the very events of {other}, so it adds nothing. Check that it is the right file"),
    SOURCE_APART_IN_TIME("{source} overlaps no other source in time, so its records are only added"),
    SOURCE_SHARES_NOTHING(
            "{source} shares next to no events with the other sources ({matched:%,d} of {records:%,d}), though they overlap in time. Check its region, its clock and its columns"),
    USUAL_TOLERANCES(
            "{source} and {other} have too few sure matches to learn their offsets from, so usual ones are taken for their {pairs:%,d} pairs"),
    DOUBTFUL_PAIRS(
            "{doubtful:%,d} pairs are doubtful, beside {matched:%,d} matched records, such as {first} and {second}. The report lists the largest"),
    SCALES_DIFFER(
            "the magnitudes of {other} differ from those of {source} by {offset:%+.2f}, and {events:%,d} of them stand as given. {@catalog.merge.magnitudes=scale} brings them to one scale"),
    OUTSIDE_RELATION(
            "{events:%,d} magnitudes of {scale} lie outside the range of the relation, {low:%.1f} to {high:%.1f}, such as {magnitude:plain} of {id}. They are {fate}"),
    WEAK_RELATION(
            "{events:%,d} magnitudes of {scale} are converted by a weak line, with a slope of {slope:%.2f} and a scatter of {scatter:%.2f}. Look at it in the report; for mb and Ms, a published relation may do better"),
    NO_RELATION("{events:%,d} magnitudes of {scale} stand as given, since {reason}"),

    // Recurrence.
    NO_COMPLETE_TIME(
            "no time is left to count events in, between {start} and {end}. Check {@start}, {@end}, {@catalog.completeness} and {@catalog.outages}"),
    SILENT_ZONES(
            "some zones have no event for a long time at the catalog's start or end, which does not count for them: {zones}. The rate of all zones together and the smoothed map do count it, and are too low there. {@start} and {@end} choose a time that all zones share"),
    SILENT_EDGE(
            "the catalog has no event from {from} to {to}, where at least {expected:%,.0f} are due, so that time is not counted as observed"),
    OUTSIDE_ZONES("{events:%,d} of the {all:%,d} events lie in no zone, and are left out of the rates"),
    RATES_BEND(
            "the counts of {zones} bend away from one line, so the rates of large events may be far off. They are straight from about M {magnitude:plain}: raise the completeness to that, or use {@catalog.completeness=auto}"),
    SPARSE_PERIODS_LEFT_OUT(
            "some periods have under half the later rate at magnitudes that seem complete, and are left out: {periods}. If the area was truly quieter then, state {@catalog.completeness} to count them"),
    SPARSE_PERIODS(
            "some periods have under half the later rate at the magnitudes that are stated to be complete, which lowers the rates: {periods}. Unless the area was truly quieter then, leave them out of {@catalog.completeness}"),
    LINE_MISSES("the line misses the large events, so its return periods are less sure than their intervals: {zones}"),
    NO_RATE_TO_SMOOTH("there is no rate to smooth: {reason}"),

    // Simulating.
    GROUND_NEEDS_CATALOG("roughness.ground_km needs the catalog whose faults to use: give it as {@background}"),

    // Declustering.
    NO_SUCH_METHOD("{@method}: '{name}' is no rule that forms clusters. {suggestion}"),
    NO_PROXIMITY_THRESHOLD(
            "the proximities are too few or too alike to give a threshold, so no event counts as triggered: set selections.{selection}.log10_threshold"),
    ONE_PROXIMITY_MODE(
            "the proximities have one mode, so the automatic threshold is doubtful: set selections.{selection}.log10_threshold"),
    ROUNDED_PLACES(
            "{percent:%.0f}% of the events have the same rounded coordinates as their parent. That counts as half the rounding step of their year, at most {km:%.2g} km"),
    FALSE_LINKS(
            "{percent:%.0f}% of the events have the same rounded coordinates as their parent. That makes false links across years: set selections.{selection}.min_distance_km to auto"),
    MISD_NOT_CONVERGED(
            "MISD has not converged in {iterations} iterations: raise selections.{selection}.max_iterations"),
    MISD_TASK_TOO_LARGE(
            "One task's MISD pair counts, about {megabytes} MB, would not fit in its memory.{remedy}; or raise {@partitions}."),
    RUPTURE_BEYOND_REACH(
            "from M {from} up, a rupture is longer than this rule reaches, so its far aftershocks can stay as mainshocks. The largest event, M {largest}, broke about {length_km:%,.0f} km,"
                    + " against a reach of {reach_km:%,.0f} km. The rule nearest-neighbor has no such limit: choose it with {@method}, or in a run as a selection"),

    // Finding and fitting one sequence.
    NO_SUCH_ID(
            "{@mainshock}: no event that passes the filters has the id '{id}'. Give an id, a date or a time. The largest events are:{largest}"),
    NO_EVENT_THEN(
            "{@mainshock}: no event that passes the filters lies {when} (UTC). The largest events{days: within %s days} are:{largest}"),
    NEEDS_MAINSHOCK("{@radius_km} needs {@mainshock}"),
    END_BEFORE_START("{@end_days} must be after {@start_days}"),
    START_AFTER_SEQUENCE("{@start_days} must be under the {days:%.4g} days for which the mainshock is followed."),
    LAGS_HAVE_NO_DATES(
            "{file} has lags and no dates, so catalog.start and catalog.end cannot cut it. Use {@start_days} and {@end_days}."),
    ETAS_NEEDS_MAINSHOCK("{source}: {@etas} needs the mainshock's magnitude. Add a row at lag 0 that gives it."),
    ETAS_NEEDS_MAGNITUDES(
            "{source}: {@etas} needs every event's magnitude. {@min_magnitude} leaves out the events that have none."),
    MAINSHOCK_ASSUMED("the mainshock is taken to be the {event} at {time}, and every later event to be its aftershock"),
    EARLIER_EVENTS_LEFT_OUT("events before the mainshock are left out: {events:%,d}"),
    NOT_ONE_SEQUENCE(
            "{events:%,d} of those lie over {km:%.0f} km away, so this is not one sequence. {@mainshock} cuts one out, and 'aftershock sequences' lists them"),
    CUT_CHOSEN(
            "The fit takes M {magnitude} and up from {days:plain} days, where no aftershocks seem to be missed. {@min_magnitude} and {@start_days} change that."),
    END_CHOSEN(
            "The fit ends where {kind} starts a sequence of its own after {days:%.4g} days ({event}). {@etas} fits on through it."),
    SHOCK_IN_WINDOW(
            "{kind} starts a sequence of its own after {days:%.4g} days ({event}), so the p and c of the single laws do not describe the decay. Leave out {@end_days} to fit up to it, or add {@etas}"),
    SHOCK_IN_ETAS_WINDOW(
            "{kind} starts a sequence of its own after {days:%.4g} days ({event}), so the p and c of the single laws do not describe the decay. ETAS allows for it"),
    LONG_C(
            "the Omori-Utsu law has c = {days:%.3g} days, where one mainshock gives under a day. Later shocks probably held the rate up, and p is then too high. {@etas} allows for them"),
    CATALOG_ENDS_FIRST(
            "the catalog ends {days:%.4g} days after the mainshock, so the fit ends there. If it was observed for longer, give that time as {@end}"),
    WINDOW_OUTLASTS_FILE(
            "the last aftershock is at {last_days:plain} days, but the fit takes the sequence as observed until {end_days:plain}; if the file ends sooner, p comes out too high"),
    EARLY_AFTERSHOCKS_MISSED(
            "the first aftershocks are larger than the later ones, so small early ones are probably missing, which distorts p and c."
                    + " Use {@min_magnitude=magnitude} {@start_days=days:plain}, which keeps {events:%,d} aftershocks with no such trend"),
    AFTERSHOCKS_MISSED_THROUGHOUT(
            "the first aftershocks are larger than the later ones, so small early ones are probably missing, which distorts p and c."
                    + " No cut in magnitude or time mends that and leaves {events} aftershocks"),
    LARGER_EVENT_IN_RADIUS(
            "a larger event lies within the radius, M {magnitude}, {days:%.3g} days {side} the mainshock (id {id}), and its aftershocks distort the fit"),
    MUCH_BACKGROUND(
            "at the rate before the mainshock, about {percent:%.0f}% of these events are background, which lowers p. Use a smaller {@end_days} or {@radius_km}"),

    // Forecasting one sequence.
    ISSUED_BEFORE_MAINSHOCK("{@at} is {at}, before the mainshock, {mainshock}. Give a later time."),
    NO_SUCH_REGIME(
            "{@regime}: there is no regime '{name}'. The regimes are {regimes}; docs/forecasts.md describes them."),
    PRIOR_AND_REGIME("{@prior} takes the place of {@regime}. Give one of them"),
    REGIME_ASSUMED(
            "no {@regime} or {@prior} is given, so {regime} is assumed: shallow continental crust in an active region"),
    CATALOG_ENDS_BEFORE_ISSUE(
            "the catalog ends {days:%.3g} days before {@at}. That time is taken as quiet, so the forecast is too low if it was not"),
    COMPLETENESS_UNKNOWN(
            "The catalog has too few events up to the time of the forecast ({events}) to show its completeness; the smallest is M {smallest}."
                    + " Give the magnitude from which it holds every event as {@catalog.completeness}."),
    CATALOG_CUT_HIGHER(
            "The forecast would take the catalog as complete from M {assumed}, but it has no event under M {cut}. Use {@catalog.completeness=cut}."),
    COMPLETENESS_RAISED_TO_CUT(
            "the catalog has no event under M {found}, so the forecast counts from there, and not from M {assumed}"),
    COMPLETENESS_RAISED(
            "the {sample} seems to miss events under M {found}, so the forecast counts from there, and not from M {assumed}"),
    COMPLETENESS_DOUBTED(
            "the forecast takes the catalog as complete from M {assumed}, but the {sample} seems to miss events under M {found}, which makes the forecast too low. Use {@catalog.completeness=found}"),
    NO_SMALL_EVENT_YET(
            "the forecast takes the catalog as complete from M {assumed}, but its smallest event so far is M {smallest}."
                    + " If smaller ones were left out, the forecast is too low; give that cut as {@catalog.completeness}"),
    LARGER_EVENT_IN_ZONE(
            "a larger event {when} in the zone: {event}. The model does not describe that event's aftershocks; give it as {@mainshock}"),
    LARGE_EVENT_NEARBY(
            "a large event lies near the zone but not in it, {event}, {km:%.0f} km from the centre. The forecast leaves out its aftershocks; give it as {@mainshock}"),
    MAINSHOCK_REPLACED(
            "a larger event in the zone is taken as the mainshock: {mainshock}. The event that was named is {named}"),
    TIME_UNOBSERVED(
            "the catalog ends {days:%.3g} days before {@at}, so that time is simulated. If it was observed and quiet, give its end as {@end}"),
    NO_HISTORY(
            "the catalog starts under four months before the sequence, so the forecast has no background, and no ordinary week to compare with"),
    FEW_AFTERSHOCKS("the fit has {events} events from M {magnitude} up, so the forecast rests mostly on the prior"),
    SWARM(
            "{events} other events are within half a unit of the mainshock, as in a swarm. The model knows no fluid or magma that may drive one"),
    DEEP_MAINSHOCK(
            "the mainshock is {km:%.0f} km deep. The prior is that of shallow sequences, so an early forecast is too high"),
    PRIOR_AND_ETAS(
            "{@prior} is for the models generic, sequence-specific and bayesian. For etas, choose the prior with {@regime}"),
    SEED_WITHOUT_ETAS("the seed is for the model etas: the others draw no random numbers. Leave it out"),
    B_EXTRAPOLATED(
            "the forecast extrapolates from M {from} with b = {b:%.2f}, and its ranges do not allow for an error in b. To rest it on larger events, use {@catalog.completeness=magnitude}"),
    PRODUCTIVITY_AT_LIMIT("the productivity a rests on the end of its range, {a}, so the numbers are only a limit"),
    PRIOR_HAS_NO_EVENTS(
            "{@prior}: {run} has no event before this mainshock, and a forecast may use no later one. Use {@regime} instead."),
    PRIOR_TOO_SMALL(
            "{@prior}: {run} has {sequences} sequences with aftershocks before this mainshock, and {aftershocks} aftershocks in them."
                    + " That is too few: a prior needs {least_sequences} and {least_aftershocks}. Use {@regime} instead."),
    PRIOR_HAS_NO_FIT(
            "{@prior}: the fit of {parameter} to the run's sequences {outcome}, so they give no prior. Use {@regime} instead."),
    PRIOR_SMALL(
            "{run} has {sequences} sequences with aftershocks before this mainshock, which is few: the spread of their productivity is uncertain"),
    PRIOR_WIDE(
            "productivity varies {factor:%.0f}-fold between the prior's sequences, so its early years may miss aftershocks. Try a run with a later {@start}, or {@regime}"),
    PRIOR_EXTRAPOLATED("the prior's mainshocks average M {mean:%.1f}, so it is extrapolated to M {magnitude}"),
    PRIOR_LESS_COMPLETE(
            "the events in {run} are less complete than that run assumed, so the prior uses the completeness that they show");

    private final String template;

    Problem(String template) {
        this.template = template;
    }

    /** The values are in the order in which the text first names them, with null for a part that does not apply. */
    public Warning warning(@Nullable Object... values) {
        return Warning.of(this, values);
    }

    public Refusal refusal(@Nullable Object... values) {
        return new Refusal(warning(values));
    }

    String template() {
        return template;
    }
}
