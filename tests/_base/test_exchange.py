from clampcat._base.exchange import Exchange


def test_the_earliest_request_is_claimed_first_and_answered_once(tmp_path):
    exchange = Exchange(tmp_path)
    exchange.offer(10, b"later")
    exchange.offer(9, b"earlier")
    assert (exchange.claim(), exchange.request(9), exchange.answer(9)) == (9, b"earlier", None)
    exchange.reply(9, b"done")
    assert (exchange.answer(9), exchange.answer(9)) == (b"done", None)


def test_a_request_is_either_claimed_or_withdrawn(tmp_path):
    exchange = Exchange(tmp_path)
    exchange.offer(1, b"one")
    exchange.offer(2, b"two")
    assert (exchange.withdraw(1), exchange.claim()) == (True, 2)
    assert (exchange.withdraw(2), exchange.claim()) == (False, None)
