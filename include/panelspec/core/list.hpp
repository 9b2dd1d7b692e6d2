// A sequence of bounded length without a heap.
#pragma once

#include <cstddef>
#include <initializer_list>

namespace panelspec {

/// Holds up to `Capacity` items. It counts what it had no room for, so that whoever reads it can
/// refuse an overfull list by name instead of using a shortened one.
template <class T, std::size_t Capacity>
class list {
public:
    using value_type = T;

    constexpr list() = default;
    constexpr list(std::initializer_list<T> items) {
        for (const T& item : items) {
            push_back(item);
        }
    }

    constexpr void push_back(const T& item) {
        if (wanted_ < Capacity) {
            items_[wanted_] = item;
        }
        ++wanted_;
    }

    /// Items that come into view hold what they held before, at first `T{}`.
    constexpr void resize(std::size_t size) { wanted_ = size; }

    [[nodiscard]] constexpr std::size_t size() const {
        return wanted_ < Capacity ? wanted_ : Capacity;
    }
    /// How many items were added, counting those that did not fit.
    [[nodiscard]] constexpr std::size_t wanted() const { return wanted_; }
    [[nodiscard]] constexpr bool empty() const { return wanted_ == 0; }
    [[nodiscard]] static constexpr std::size_t capacity() { return Capacity; }

    [[nodiscard]] constexpr T* data() { return items_; }
    [[nodiscard]] constexpr const T* data() const { return items_; }
    [[nodiscard]] constexpr T* begin() { return items_; }
    [[nodiscard]] constexpr const T* begin() const { return items_; }
    [[nodiscard]] constexpr T* end() { return items_ + size(); }
    [[nodiscard]] constexpr const T* end() const { return items_ + size(); }
    constexpr T& operator[](std::size_t index) { return items_[index]; }
    constexpr const T& operator[](std::size_t index) const { return items_[index]; }

private:
    T items_[Capacity > 0 ? Capacity : 1]{};
    std::size_t wanted_ = 0;
};

} // namespace panelspec
