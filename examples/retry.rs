use std::time::Duration;

/// How long to wait before each new try of a call that failed.
///
/// The wait **doubles** each time, up to a [`limit`], so a service that is
/// down is not kept down by its own clients.
///
/// # Examples
///
/// ```
/// # use std::time::Duration;
/// # use retry::Waits;
/// let first = Duration::from_secs(1);
/// let third = Waits::new(first).nth(2);
/// assert_eq!(third, Some(first * 4));
/// ```
///
/// [`limit`]: Self::limit
pub struct Waits {
    next: Duration,
    limit: Duration,
}

impl Waits {
    /// Starts with a wait of `first`, and gives up after a minute.
    ///
    /// # Panics
    ///
    /// If `first` is [`Duration::ZERO`], which would *never* grow.
    pub fn new(first: Duration) -> Self {
        assert!(!first.is_zero());
        let limit = Duration::from_secs(60);
        Self { next: first, limit }
    }

    /// Sets the longest wait. Keep it under the server's [`Retry-After`].
    ///
    /// [`Retry-After`]: https://www.rfc-editor.org/rfc/rfc9110#field.retry-after
    pub fn limit(self, limit: Duration) -> Self {
        Self { limit, ..self }
    }
}

impl Iterator for Waits {
    type Item = Duration;

    /// Gives the next wait, or `None` when it is time to give up.
    fn next(&mut self) -> Option<Duration> {
        let wait = self.next;
        // With a very high limit, doubling could overflow.
        self.next = wait.saturating_mul(2);
        (wait <= self.limit).then_some(wait)
    }
}
