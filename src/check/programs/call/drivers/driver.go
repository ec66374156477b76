// Calls a Go function for lmsr. ../languages.hpp describes the protocol. The user's file has lmsrCall added.
package main

import (
	lmsrbufio "bufio"
	lmsrfmt "fmt"
	lmsros "os"
	lmsrreflect "reflect"
	lmsrstrconv "strconv"
	lmsrstrings "strings"
)

func lmsrAll(results ...any) []any { return results }

func lmsrForm(kind lmsrreflect.Type) string {
	switch kind.String() {
	case "string", "[]uint8":
		return "bytes"
	case "[]int", "[]int32", "[]int64":
		return "ints"
	case "[]uint", "[]uint32", "[]uint64":
		return "naturals"
	case "[]int16", "[]uint16":
		return "shorts"
	}
	return ""
}

func lmsrString(kind lmsrreflect.Type, text string) lmsrreflect.Value {
	if lmsrForm(kind) == "bytes" {
		return lmsrreflect.ValueOf(text).Convert(kind)
	}
	words := lmsrstrings.Fields(text)
	letters := lmsrreflect.MakeSlice(kind, len(words), len(words))
	for i, word := range words {
		number, _ := lmsrstrconv.Atoi(word)
		letters.Index(i).Set(lmsrreflect.ValueOf(number).Convert(kind.Elem()))
	}
	return letters
}

func lmsrShown(answer any) string {
	value := lmsrreflect.ValueOf(answer)
	if answer == nil {
		return "none"
	}
	if lmsrForm(value.Type()) == "bytes" {
		return lmsrstrings.ReplaceAll(lmsrfmt.Sprintf("\"%s", answer), "\n", "\\n")
	}
	if value.Kind() != lmsrreflect.Slice && value.Kind() != lmsrreflect.Array {
		return lmsrfmt.Sprint(answer)
	}
	items := make([]string, value.Len())
	for i := range items {
		items[i] = lmsrShown(value.Index(i).Interface())
	}
	return "|" + lmsrstrings.Join(items, "\t")
}

func main() {
	call := lmsrreflect.ValueOf(lmsrCall)
	kind, answers := call.Type().In(0), lmsros.NewFile(3, "answers")
	if lmsros.Getenv("LMSR_MODE") == "describe" {
		lmsrfmt.Fprintln(answers, lmsrForm(kind))
		return
	}
	cases := lmsrbufio.NewReader(lmsros.NewFile(4, "cases"))
	for line, end := cases.ReadString('\n'); end == nil; line, end = cases.ReadString('\n') {
		text, pattern, _ := lmsrstrings.Cut(line[:len(line)-1], "\t")
		s := lmsrString(kind, text)
		results := call.Call([]lmsrreflect.Value{s, lmsrString(kind, pattern)})[0].Interface().([]any)
		if len(results) == 2 && results[1] == nil { // The second result is an error, and there is none.
			results = results[:1]
		}
		mark, answer := "", any(results)
		if len(results) == 0 {
			answer = s.Interface()
		} else if !lmsrreflect.DeepEqual(s.Interface(), lmsrString(kind, text).Interface()) {
			mark = "*"
		}
		if len(results) == 1 {
			answer = results[0]
		}
		lmsrfmt.Fprintln(answers, mark+lmsrShown(answer))
	}
}
