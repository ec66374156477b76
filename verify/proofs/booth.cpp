// Hints for lmsr/detail/booth.hpp.
#include "verify/proofs/code.hpp"
#include "verify/proofs/necklace.hpp"

namespace lmsr::verify::proofs::booth_code {
namespace {

Text s() { return text("s"); }

/// b is the length of the longest proper border of the l characters from `start`.
Formula is_longest_border(Term start, Term l, Term b) {
  return within(b, 0, l) && agree(s(), start, start + l - b, b) &&
         !any(start + 1, start + l - b,
              [&](Term j) { return agree(s(), start, j, start + l - j); });
}

Formula has_borders(Term border, Term start, Term next) {
  return all(1, next - start + 1,
             [&](Term l) { return is_longest_border(start, l, select(border, l)); });
}

/// The outer loop's invariant.
Formula has_read(Term border, Term start, Term next) {
  return start < next && is_necklace_prefix(s(), start, next) && has_borders(border, start, next);
}

Formula longer_borders_lose(Term start, Term next, Term length) {
  return all(start + 1, next - length, [&](Term j) { return loses(s(), start, j, next + 1); });
}

/// The inner loop's: `length` is a border, and s[next] has ruled out all longer ones.
Formula tries(Term border, Term start, Term next, Term length) {
  return has_read(border, start, next) && within(length, 0, next - start) &&
         agree(s(), start, next - length, length) && longer_borders_lose(start, next, length);
}

code::Annotations annotations() {
  const auto [n, start, next, length, order] = variables("n", "start", "next", "length", "order");
  const Term border = variable("border.entries", Sort::table);
  const Term comparisons = variable("comparisons");
  const Formula passes_no_answer = start <= lmsr_of(s());
  code::Annotations all = ring_annotations();
  all.loops["booth"] = {
      {has_read(border, start, next) && passes_no_answer && next <= max(2 * n, 1) &&
           comparisons <= 2 * next - select(border, next - start) - 2,
       2 * n - next},
      {tries(border, start, next, length) && passes_no_answer &&
           is_order_of(order, next, start + length) && comparisons <= 2 * next - length - 1,
       length}};
  return all;
}

Theorem one_character(Term border0, Term start0) {
  return lemma({border0, start0}, [](Proof& p, Term border, Term start) {
    p.suppose(select(border, 1) == 0);
    return has_read(border, start, start + 1);
  });
}

Theorem longest_border_is_tried_first(Term border0, Term start0, Term next0) {
  return lemma({border0, start0, next0}, [](Proof& p, Term border, Term start, Term next) {
    const Term length = select(border, next - start);
    p.suppose(has_read(border, start, next));
    p.instantiate(has_borders(border, start, next), next - start);
    p.close(has_read(border, start, next));
    const auto is_out = [&](Term j) { return loses(s(), start, j, next + 1); };
    p.have_all(start + 1, next - length, is_out, [&](Proof& q, Term j) {
      q.close(j);
      q.use(suffix_loses_or_agrees(s(), start, j, next));
      q.consider({j});
    });
    return tries(border, start, next, length);
  });
}

/// s[next] is greater, so the next border to try is the border's own.
Theorem falls_back(Term border0, Term start0, Term next0, Term length0) {
  return lemma({border0, start0, next0, length0},
               [](Proof& p, Term border, Term start, Term next, Term length) {
                 const Term shorter = select(border, length);
                 const Term shift = next - length - start;
                 p.suppose(tries(border, start, next, length) && 0 < length &&
                           around(s(), start + length) < around(s(), next));
                 p.instantiate(has_borders(border, start, next), length);
                 p.close(has_read(border, start, next) && longer_borders_lose(start, next, length));
                 const auto is_out = [&](Term j) { return loses(s(), start, j, next + 1); };
                 p.have_all(start + 1, next - shorter, is_out, [&](Proof& q, Term j) {
                   q.instantiate(longer_borders_lose(start, next, length), j);
                   q.have(implies(next - length < j, !agree(s(), start, j, next - j)),
                          [&](Proof& step) { step.consider({j - shift}); });
                   q.use(suffix_loses_or_agrees(s(), start, j, next));
                 });
                 return within(shorter, 0, length) && tries(border, start, next, shorter);
               });
}

/// s[next] is smaller, so the border's second copy is the new start. It has the same table.
Theorem moves_start(Term border0, Term start0, Term next0, Term length0) {
  return lemma({border0, start0, next0, length0}, [](Proof& p, Term border, Term start, Term next,
                                                     Term length) {
    const Term moved = next - length;
    p.suppose(has_read(border, start, next) && within(length, 1, next - start) &&
              agree(s(), start, moved, length));
    p.close(has_read(border, start, next));
    const auto no_smaller = [&](Term j) {
      return !less(substring(s(), j, next - j), substring(s(), moved, next - j));
    };
    p.have_all(moved + 1, next, no_smaller,
               [&](Proof& q, Term j) { q.instantiate(is_necklace_prefix(s(), start, next), j); });
    const auto still_longest = [&](Term l) {
      return is_longest_border(moved, l, select(border, l));
    };
    p.have_all(1, next - moved + 1, still_longest, [&](Proof& q, Term l) {
      const Term b = select(border, l);
      const Term j = first(moved + 1, moved + l - b,
                           [&](Term i) { return agree(s(), moved, i, moved + l - i); });
      q.instantiate(has_borders(border, start, next), l);
      q.consider({j - (moved - start)});
    });
    return has_read(border, moved, next);
  });
}

/// The move passes no start that could be LMSR(s).
Theorem passes_no_answer(Term k0, Term start0, Term next0, Term length0) {
  const Term n = s().size();
  return lemma(
      {k0, start0, next0, length0}, [&](Proof& p, Term k, Term start, Term next, Term length) {
        p.suppose(is_lmsr(s(), k) && within(start, 0, k + 1) && next < 2 * n &&
                  within(length, 0, next - start) && agree(s(), start, next - length, length) &&
                  longer_borders_lose(start, next, length) &&
                  around(s(), next) < around(s(), start + length));
        p.instantiate(longer_borders_lose(start, next, length), k);
        p.use(lmsr_never_loses(s(), k, start, next + 1));
        p.use(lmsr_is_unbeaten(s(), k, next - length, length));
        p.close(is_lmsr(s(), k) && longer_borders_lose(start, next, length));
        return next - length <= k;
      });
}

/// s[next] extends the border, or there is none left.
Theorem reads_on(Term border0, Term start0, Term next0, Term length0, Term entry0) {
  return lemma({border0, start0, next0, length0, entry0}, [](Proof& p, Term border, Term start,
                                                             Term next, Term length, Term entry) {
    const Term a = around(s(), next);
    const Term b = around(s(), start + length);
    const Term longer = store(border, next - start + 1, entry);
    p.suppose(tries(border, start, next, length) &&
              ((a == b && entry == length + 1) || (b < a && length == 0 && entry == 0)));
    p.close(has_read(border, start, next) && longer_borders_lose(start, next, length));
    const auto no_smaller = [&](Term j) {
      return !less(substring(s(), j, next + 1 - j), substring(s(), start, next + 1 - j));
    };
    p.have_all(start + 1, next + 1, no_smaller, [&](Proof& q, Term j) {
      q.instantiate(longer_borders_lose(start, next, length), j);
      q.instantiate(is_necklace_prefix(s(), start, next), j - (next - length - start));
    });
    p.have(is_longest_border(start, next - start + 1, entry), [&](Proof& q) {
      const Term end = start + (next - start + 1);
      const Term j =
          first(start + 1, end - entry, [&](Term i) { return agree(s(), start, i, end - i); });
      q.instantiate(longer_borders_lose(start, next, length), j);
    });
    const auto longest = [&](Term l) { return is_longest_border(start, l, select(longer, l)); };
    p.have_all(1, next + 1 - start + 1, longest, [&](Proof& q, Term l) {
      q.close(is_longest_border(start, length, entry));
      q.instantiate(has_borders(border, start, next), l);
    });
    return has_read(longer, start, next + 1);
  });
}

void steps(Proof& p, const code::Obligation& at) {
  const Term k = lmsr_of(s());
  const auto outer_loop_at = [&](Term table, Term from, Term end) {
    p.use(longest_border_is_tried_first(table, from, end));
    p.use(suffix_loses_or_agrees(s(), from, k, end));
    p.use(lmsr_never_loses(s(), k, from, end));
  };
  use_lmsr(p, s());
  if (at.after_loop == 0) return p.use(one_character(filled(0), 0));
  const auto [border, start, next] = values_in(at.there, "border.entries", "start", "next");
  p.close(agree(s(), 0, 0, start) && tries(border, start, next, variable("length")));
  if (at.after_loop == 1) return outer_loop_at(border, start, next);
  const Term length = value_in(at.there, "length");
  p.use(falls_back(border, start, next, length));
  p.use(passes_no_answer(k, start, next, length));
  p.use(moves_start(border, start, next, length));
  outer_loop_at(border, next - length, next);
  p.use(one_character(store(border, 1, 0), next));
  for (const Term entry : {length + 1, Term(0)})
    p.use(reads_on(border, start, next, length, entry));
}

}  // namespace

CodeScript script() { return {annotations, steps}; }

}  // namespace lmsr::verify::proofs::booth_code
