package org.aftershock.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.plans.logical.Command;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.ParsedStatement;
import org.apache.spark.sql.catalyst.trees.TreeNode;
import org.apache.spark.sql.execution.command.ExplainCommand;

/**
 * Judges a statement by the plan that the session's own parser makes of it, before anything runs. It passes if it is a
 * query by Spark's grammar, or a SHOW, DESCRIBE or EXPLAIN, and if no part of it writes. So a kind of statement that a
 * later Spark or an extension adds is refused. Plans are known by name, since their classes differ between releases.
 */
final class ReadOnlyCheck {
    private static final Pattern DESCRIBES = Pattern.compile("(Show|Describe|Explain).*");

    /** Parts that write, or run other statements or a shell command, and that Spark does not class as commands. */
    private static final Pattern ACTS =
            Pattern.compile("InsertInto.*|ScriptTransformation|Call|CompoundBody|.*ExecuteImmediate.*");

    /** Stands for a part that is named by IDENTIFIER(...), and hides what that part does until it is analysed. */
    private static final String DEFERRED = "PlanWithUnresolvedIdentifier";

    private ReadOnlyCheck() {}

    /** Throws for text that is no statement at all. */
    static boolean passes(SparkSession spark, String statement) throws AnalysisException {
        // The parser takes its settings and variables from the thread's active session.
        SparkSession before = SparkSession.active();
        SparkSession.setActiveSession(spark);
        try {
            LogicalPlan plan = spark.sessionState().sqlParser().parsePlan(statement);
            return (describes(plan) || startsWithQuery(spark, statement)) && onlyReads(spark, plan);
        } finally {
            SparkSession.setActiveSession(before);
        }
    }

    /** A statement may end in semicolons and comments, which are no part of a query. */
    private static boolean startsWithQuery(SparkSession spark, String statement) {
        return IntStream.rangeClosed(0, statement.length())
                .filter(end -> end == statement.length() || statement.charAt(end) == ';')
                .anyMatch(end -> isQuery(spark, statement.substring(0, end)));
    }

    private static boolean isQuery(SparkSession spark, String statement) {
        try {
            spark.sessionState().sqlParser().parseQuery(statement);
            return true;
        } catch (AnalysisException anotherKind) {
            return false;
        }
    }

    private static boolean onlyReads(SparkSession spark, LogicalPlan plan) {
        if (plan instanceof ExplainCommand explain) {
            return onlyReads(spark, explain.logicalPlan());
        }
        List<TreeNode<?>> parts = new ArrayList<>(partsOf(plan));
        if (parts.stream().noneMatch(ReadOnlyCheck::acts)
                && parts.stream().anyMatch(part -> nameOf(part).equals(DEFERRED))) {
            parts.addAll(partsOf(spark.sessionState().analyzer().execute(plan)));
        }
        return parts.stream().noneMatch(ReadOnlyCheck::acts);
    }

    /** Spark numbers every node of a plan, with those of its subqueries and WITH clauses. */
    private static List<TreeNode<?>> partsOf(LogicalPlan plan) {
        return IntStream.iterate(0, number -> number + 1)
                .<TreeNode<?>>mapToObj(plan::apply)
                .takeWhile(Objects::nonNull)
                .toList();
    }

    private static boolean acts(TreeNode<?> part) {
        return ((part instanceof Command || part instanceof ParsedStatement) && !describes(part))
                || ACTS.matcher(nameOf(part)).matches();
    }

    private static boolean describes(TreeNode<?> part) {
        return DESCRIBES.matcher(nameOf(part)).matches();
    }

    private static String nameOf(TreeNode<?> part) {
        return part.getClass().getSimpleName();
    }
}
