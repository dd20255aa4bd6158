"""A stand-in for your own code: articles P 5 to P 9 of the Kieswet, for a municipal council."""

from fractions import Fraction


def seats(election):
    """The seats by list id. Every list has enough candidates, and a tie goes to the first list."""
    size = election["seats"]
    votes = {entry["id"]: entry["votes"] for entry in election["lists"]}
    quota = Fraction(sum(votes.values()), size)
    won = {name: count // quota for name, count in votes.items()}
    running = [name for name in votes if votes[name] > 0]
    residual = []

    def average(name):
        return Fraction(votes[name], won[name] + 1)

    def award(ranked):
        for name in ranked[: size - sum(won.values())]:
            won[name] += 1
            residual.append(name)

    if size < 19:  # P 8: the largest remainders, and then the largest averages, one seat each.
        large = [name for name in running if votes[name] >= quota * Fraction(3, 4)]
        award(sorted(large, key=lambda name: votes[name] % quota, reverse=True))
        award(sorted(running, key=average, reverse=True))
    while sum(won.values()) < size:  # P 7
        award([max(running, key=average)])

    largest = max(votes, key=votes.get)
    if 2 * votes[largest] > sum(votes.values()) and 2 * won[largest] <= size:  # P 9
        won[largest] += 1
        won[residual[-1]] -= 1
    return won
