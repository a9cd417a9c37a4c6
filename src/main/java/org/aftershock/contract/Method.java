package org.aftershock.contract;

import java.util.List;

/**
 * What the rest of the program knows of a selection or an estimator.
 *
 * @param name its name in a job
 * @param settings the record that holds its job keys and does its work
 * @param phrase how a paper would name it, as the object of "selected by" or "measured by"
 * @param citations the works that the phrase cites
 * @param tables the tables that only this method writes
 */
public record Method<T>(
        String name,
        Class<? extends T> settings,
        String phrase,
        List<Citation> citations,
        List<Class<? extends Record>> tables) {
    public static <T> Method<T> of(String name, Class<? extends T> settings, String phrase, Citation... citations) {
        return new Method<>(name, settings, phrase, List.of(citations), List.of());
    }

    public Method<T> writing(List<Class<? extends Record>> own) {
        return new Method<>(name, settings, phrase, citations, own);
    }
}
