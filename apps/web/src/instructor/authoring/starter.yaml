id: my-problem
title:
  en: A step of Newton's method
  ro: Un pas al metodei lui Newton

# Each student gets a value drawn for them, unless the set uses the printed one.
parameters:
  a: { printed: 2, draw: 'random_integer(5, 60)' }
define:
  f: x -> x^2 - a

statement:
  en: Apply Newton's method to $@{f} = 0$, from $x_0 = @{a}$.
  ro: Aplică metoda lui Newton ecuației $@{f} = 0$, pornind de la $x_0 = @{a}$.

parts:
  - id: step
    type: number
    prompt: { en: 'Find $x_1$.', ro: 'Află $x_1$.' }
    answer: a - f(a)/f'(a)
    tolerance: { decimals: 4 }
    mistakes:
      - code: step-added
        answer: a + f(a)/f'(a)
        message:
          en: You moved away from the zero. Where does the tangent meet the axis?
          ro: Te-ai îndepărtat de rădăcină. Unde taie tangenta axa?

solution: $x_1 = x_0 - f(x_0)/f'(x_0) = @{parts.step}$.

# These answers are graded on the printed variant before each publication.
tests:
  - answers: { step: '1.5' }
    expect: { step: correct }
